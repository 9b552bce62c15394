package org.corad.radiation.slab;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;

/**
 * Anderson's acceleration, J. ACM 12, 547 (1965), of a fixed-point iteration on positive unknowns. It mixes the unknowns
 * themselves, in which scattering is linear, and weighs their residuals relative to their present sizes.
 *
 * <p>It assumes a nearly linear problem, and can lock onto a moving front. So it waits for small steps; and if it then
 * stalls, it returns to its best iterate and waits for smaller ones. At worst the plain iteration is left.
 */
final class AndersonMixing {
    private static final int DEPTH = 30;
    private static final int PATIENCE = 20;

    /** Keeps the normal equations regular when past steps are nearly parallel. */
    private static final double RIDGE = 1e-12;

    /** No unknown is moved by more than this factor from where the plain step put it. */
    private static final double MAX_LEAP = 5;

    private final double[][] residuals;
    private final double[][] results;
    private final double[][] differences;
    private final double[] relative;
    private final double[] matrix;
    private final double[] weights;
    private final DenseLu lu;
    private final double[] bestResult;
    private double best = Double.POSITIVE_INFINITY;
    private double threshold = 0.1;
    private int sinceBest;
    private int calls;

    AndersonMixing(int size) {
        bestResult = new double[size];
        residuals = new double[DEPTH][size];
        results = new double[DEPTH][size];
        differences = new double[DEPTH][size];
        relative = new double[size];
        matrix = new double[DEPTH * DEPTH];
        weights = new double[DEPTH];
        lu = new DenseLu(DEPTH);
    }

    /**
     * Replaces the result of one step from a state by the mix of recent results whose residual is least.
     *
     * @param residual the step's largest relative change
     */
    void improve(double[] state, double[] result, double residual) {
        if (calls == 0 && residual > threshold) {
            return;
        }
        if (calls == 0 || residual < best) {
            best = residual;
            sinceBest = 0;
            System.arraycopy(result, 0, bestResult, 0, result.length);
        }
        if (sinceBest++ < PATIENCE) {
            mix(state, result);
        } else {
            calls = 0;
            threshold = best / 2;
            System.arraycopy(bestResult, 0, result, 0, result.length);
        }
    }

    private void mix(double[] state, double[] result) {
        int stored = Math.min(calls, DEPTH);
        boolean found = findWeights(state, result, stored);
        double share = 1;
        double[] change = relative;
        Arrays.fill(change, 0);
        for (int i = 0; i < stored && found; i++) {
            for (int k = 0; k < change.length; k++) {
                change[k] += weights[i] * (results[i][k] - result[k]);
            }
        }
        int slot = calls++ % DEPTH;
        for (int k = 0; k < change.length; k++) {
            residuals[slot][k] = result[k] - state[k];
            results[slot][k] = result[k];
            double room = result[k] * (change[k] > 0 ? MAX_LEAP - 1 : 1 - 1 / MAX_LEAP);
            share = Math.min(share, room / Math.abs(change[k]));
        }
        for (int k = 0; k < change.length; k++) {
            result[k] += share * change[k];
        }
    }

    private boolean findWeights(double[] state, double[] result, int stored) {
        Arrays.setAll(relative, k -> (result[k] - state[k]) / result[k]);
        Arrays.fill(matrix, 0);
        Arrays.fill(weights, 0);
        for (int i = 0; i < stored; i++) {
            for (int k = 0; k < relative.length; k++) {
                differences[i][k] = relative[k] - residuals[i][k] / result[k];
            }
            for (int j = 0; j <= i; j++) {
                matrix[i * DEPTH + j] = dot(differences[i], differences[j]);
                matrix[j * DEPTH + i] = matrix[i * DEPTH + j];
            }
            weights[i] = dot(differences[i], relative);
        }
        for (int i = 0; i < DEPTH; i++) {
            matrix[i * DEPTH + i] = i < stored ? matrix[i * DEPTH + i] * (1 + RIDGE) : 1;
        }
        if (!lu.factor(matrix)) {
            return false;
        }
        lu.solve(weights);
        return true;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
