package org.corad.core.atom;

import org.hipparchus.special.Gamma;

/**
 * Hydrogen's radial dipole integrals between two shells, in Bohr radii. Gordon's closed form (1929) alternates in
 * sign, so they come from Infeld and Hull's recurrence (1951), whose terms are all positive.
 */
final class DipoleIntegrals {
    private final int lowerShell;
    private final int upperShell;

    /** At index l: between (lower, l - 1) and (upper, l). */
    private final double[] raising;

    /** At index l: between (lower, l) and (upper, l - 1). */
    private final double[] lowering;

    DipoleIntegrals(int lowerShell, int upperShell) {
        this.lowerShell = lowerShell;
        this.upperShell = upperShell;
        int p = lowerShell;
        int n = upperShell;
        raising = new double[p + 1];
        lowering = new double[p + 1];
        raising[p] = 0.25
                * Math.exp((p + 2) * Math.log(4.0 * n * p)
                        + 0.5 * (Gamma.logGamma(n + p + 1) - Gamma.logGamma(n - p) - Gamma.logGamma(2.0 * p))
                        + (n - p - 2) * Math.log(n - p)
                        - (n + p + 2) * Math.log(n + p));
        for (int l = p - 1; l >= 1; l--) {
            double up = coefficient(n, l + 1) * raising[l + 1];
            double down = coefficient(p, l + 1) * lowering[l + 1];
            raising[l] = ((2 * l + 1) * up + down) / (2 * l * coefficient(p, l));
            lowering[l] = (up + (2 * l + 1) * down) / (2 * l * coefficient(n, l));
        }
    }

    /** The squared integral between an orbital of the lower shell and a neighbouring orbital of the upper. */
    double squared(int lowerOrbital, int upperOrbital) {
        double integral = upperOrbital > lowerOrbital ? raising[upperOrbital] : lowering[lowerOrbital];
        return integral * integral;
    }

    /** The absorption oscillator strength between the whole shells. */
    double shellStrength() {
        double sum = 0;
        for (int l = 1; l <= lowerShell; l++) {
            sum += l * (raising[l] * raising[l] + lowering[l] * lowering[l]);
        }
        double p2 = (double) lowerShell * lowerShell;
        return (1 / p2 - 1.0 / (upperShell * upperShell)) / (3 * p2) * sum;
    }

    private static double coefficient(int n, int l) {
        return Math.sqrt((double) n * n - l * l) / (n * l);
    }
}
