package org.corad.core.internal;

import java.util.List;

/**
 * A metal that gives the electrons of cool gas. Abundances are those of Grevesse et al., Astrophys. Space Sci. 328, 179
 * (2010), and partition functions those of Barklem and Collet, A&amp;A 588, A96 (2016), at 5000 K.
 *
 * @param solarAbundance nuclei for each of hydrogen
 * @param atomicWeight in atomic mass units
 * @param ionizationVolts the ionization energy in eV
 * @param secondVolts that of its ion, from NIST
 * @param atomWeight the atom's partition function
 * @param ionWeight the ion's
 */
public record Metal(
        String symbol,
        double solarAbundance,
        double atomicWeight,
        double ionizationVolts,
        double secondVolts,
        double atomWeight,
        double ionWeight) {
    /** In order of ionization energy. */
    public static final List<Metal> ALL = List.of(
            new Metal("K", 1.07e-7, 39.098, 4.3407, 31.625, 2.226, 1),
            new Metal("Na", 1.74e-6, 22.990, 5.1391, 47.286, 2.061, 1),
            new Metal("Al", 2.82e-6, 26.982, 5.9858, 18.829, 5.880, 1),
            new Metal("Ca", 2.19e-6, 40.078, 6.1132, 11.872, 1.172, 2.199),
            new Metal("Cr", 4.37e-7, 51.996, 6.7665, 16.486, 10.39, 7.109),
            new Metal("Ni", 1.66e-6, 58.693, 7.6399, 18.169, 30.89, 10.81),
            new Metal("Mg", 3.98e-5, 24.305, 7.6462, 15.035, 1.017, 2),
            new Metal("Fe", 3.16e-5, 55.845, 7.9025, 16.199, 27.79, 43.42),
            new Metal("Si", 3.24e-5, 28.085, 8.1517, 16.346, 9.452, 5.683),
            new Metal("S", 1.32e-5, 32.06, 10.360, 23.338, 8.877, 4.144),
            new Metal("C", 2.69e-4, 12.011, 11.260, 24.383, 9.192, 5.928));
}
