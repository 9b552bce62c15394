package org.corad.radiation.internal.cell;

/** Scratch for the sums over levels that give each band's bound-free opacity and emissivity. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record LevelSums(double[] absorbers, double[] emitters, double[] stimulated) {
    public LevelSums(int bands) {
        this(new double[bands], new double[bands], new double[bands]);
    }
}
