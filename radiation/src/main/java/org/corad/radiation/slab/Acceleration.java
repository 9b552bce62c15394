package org.corad.radiation.slab;

import org.corad.core.internal.AndersonMixing;

/**
 * When and how far a slab's iteration follows Anderson's mixing. It mixes the positive unknowns themselves, in which
 * scattering is linear, and weighs their residuals relative to their present sizes.
 *
 * <p>The mixing assumes a nearly linear problem, and can lock onto a moving front. So it waits for small steps; and if
 * it then stalls, it returns to its best iterate and waits for smaller ones. At worst the plain iteration is left.
 */
final class Acceleration {
    private static final int DEPTH = 30;
    private static final int PATIENCE = 20;
    private static final double RIDGE = 1e-12;

    /** No unknown is moved by more than this factor from where the plain step put it. */
    private static final double MAX_LEAP = 5;

    private final AndersonMixing mixing = new AndersonMixing(DEPTH, RIDGE);
    private final double[] bestResult;
    private double best = Double.POSITIVE_INFINITY;
    private double threshold = 0.1;
    private int sinceBest;
    private boolean started;

    Acceleration(int size) {
        bestResult = new double[size];
    }

    /**
     * Replaces the result of one step from a state by the mix of recent results whose residual is least.
     *
     * @param residual the step's largest relative change
     */
    void improve(double[] state, double[] result, double residual) {
        if (!started && residual > threshold) {
            return;
        }
        if (!started || residual < best) {
            best = residual;
            sinceBest = 0;
            System.arraycopy(result, 0, bestResult, 0, result.length);
        }
        started = sinceBest++ < PATIENCE;
        if (started) {
            mix(state, result);
        } else {
            mixing.forget();
            threshold = best / 2;
            System.arraycopy(bestResult, 0, result, 0, result.length);
        }
    }

    private void mix(double[] state, double[] result) {
        double[] residual = new double[result.length];
        double[] weights = new double[result.length];
        for (int k = 0; k < result.length; k++) {
            residual[k] = result[k] - state[k];
            weights[k] = 1 / result[k];
        }
        double[] mixed = mixing.next(result, residual, weights);
        double fraction = 1;
        for (int k = 0; k < result.length; k++) {
            double change = mixed[k] - result[k];
            double allowed = result[k] * (change > 0 ? MAX_LEAP - 1 : 1 - 1 / MAX_LEAP);
            fraction = Math.min(fraction, allowed / Math.abs(change));
        }
        for (int k = 0; k < result.length; k++) {
            result[k] += fraction * (mixed[k] - result[k]);
        }
    }
}
