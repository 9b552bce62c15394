package org.corad.radiation.internal.cell;

/** Scratch for the sums over levels that give each band's bound-free opacity and emissivity. */
public final class LevelSums {
    final double[] absorbers;
    final double[] emitters;
    final double[] stimulated;

    public LevelSums(int bands) {
        absorbers = new double[bands];
        emitters = new double[bands];
        stimulated = new double[bands];
    }
}
