package org.corad.radiation;

/** Scratch for the sums over levels that give each band's bound-free opacity and emissivity. */
final class LevelSums {
    final double[] absorbers;
    final double[] emitters;
    final double[] stimulated;

    LevelSums(int bands) {
        absorbers = new double[bands];
        emitters = new double[bands];
        stimulated = new double[bands];
    }
}
