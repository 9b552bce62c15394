package org.corad.radiation.internal.scattering;

/**
 * The redistribution of coherently scattered photons over the ordered nodes or bands of one line. One thread owns it.
 *
 * <p>If W is the part of the profile in each and {@code W j} is absorbed, then {@code W y} is emitted, with {@code (W + K)
 * y = W j}. K is the Fokker-Planck operator {@code -(b²/2) d/dλ (φ d/dλ)} for the Doppler width b. This gives the wings
 * the drift and the variance of Hummer's R_II, and a Gaussian core its even eigenvalues, 1/(n + 1). On any grid it
 * conserves photons, keeps a flat j, and gives nothing negative.
 */
final class FrequencyDiffusion {
    /** Between each node and the next: the conductance in K. */
    final double[] conductances;

    private final double[] pivots;

    FrequencyDiffusion(int size) {
        conductances = new double[size];
        pivots = new double[size];
    }

    /** The inverse of K's conductance between two nodes, from their distance and φ at each, in one unit of length. */
    static double resistance(double distance, double dopplerWidth, double profile, double nextProfile) {
        return 2 * distance / (dopplerWidth * dopplerWidth * Math.sqrt(profile) * Math.sqrt(nextProfile));
    }

    /** Factors K plus a positive diagonal, without subtracting. */
    void factor(double[] diagonal) {
        double behind = 0;
        for (int j = 0; j < pivots.length; j++) {
            double own = diagonal[j] + behind;
            pivots[j] = 1 / (own + conductances[j]);
            behind = own * pivots[j] * conductances[j];
        }
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] values) {
        for (int j = 1; j < pivots.length; j++) {
            values[j] += values[j - 1] * (pivots[j - 1] * conductances[j - 1]);
        }
        double next = 0;
        for (int j = pivots.length - 1; j >= 0; j--) {
            next = (values[j] + conductances[j] * next) * pivots[j];
            values[j] = next;
        }
    }
}
