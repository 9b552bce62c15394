package org.corad.radiation.slab;

import org.corad.core.internal.DenseLu;

/** Anderson's acceleration of a fixed-point iteration, J. ACM 12, 547 (1965). */
final class AndersonMixing {
    /** Keeps the normal equations regular when past steps are nearly parallel. */
    private static final double RIDGE = 1e-12;

    /** No unknown is moved farther than this from where the plain step put it. */
    private static final double MAX_LEAP = 2;

    private final int depth;
    private final double[][] residualChanges;
    private final double[][] resultChanges;
    private final double[] gram;
    private final double[] residual;
    private final double[] lastResidual;
    private final double[] lastResult;
    private final DenseLu lu;
    private int calls;

    AndersonMixing(int size, int depth) {
        this.depth = depth;
        residualChanges = new double[depth][size];
        resultChanges = new double[depth][size];
        gram = new double[depth * depth];
        residual = new double[size];
        lastResidual = new double[size];
        lastResult = new double[size];
        lu = new DenseLu(depth);
    }

    void forget() {
        calls = 0;
    }

    /** Replaces the result of one step from a state by the mix of recent results whose residual is least. */
    void improve(double[] state, double[] result) {
        int stored = Math.min(calls, depth);
        int slot = Math.floorMod(calls++ - 1, depth);
        for (int k = 0; k < state.length; k++) {
            residual[k] = result[k] - state[k];
            residualChanges[slot][k] = residual[k] - lastResidual[k];
            resultChanges[slot][k] = result[k] - lastResult[k];
            lastResidual[k] = residual[k];
            lastResult[k] = result[k];
        }
        double[] matrix = new double[depth * depth];
        double[] weights = new double[depth];
        for (int i = 0; i < stored; i++) {
            gram[i * depth + slot] = dot(residualChanges[i], residualChanges[slot]);
            gram[slot * depth + i] = gram[i * depth + slot];
            weights[i] = dot(residualChanges[i], residual);
        }
        for (int i = 0; i < depth; i++) {
            System.arraycopy(gram, i * depth, matrix, i * depth, i < stored ? stored : 0);
            matrix[i * depth + i] = i < stored ? gram[i * depth + i] * (1 + RIDGE) : 1;
        }
        if (!lu.factor(matrix)) {
            forget();
            return;
        }
        lu.solve(weights);
        leap(weights, stored, result);
    }

    private void leap(double[] weights, int stored, double[] result) {
        double[] change = residual;
        double largest = MAX_LEAP;
        for (int k = 0; k < result.length; k++) {
            change[k] = 0;
            for (int i = 0; i < stored; i++) {
                change[k] -= weights[i] * resultChanges[i][k];
            }
            largest = Math.max(largest, Math.abs(change[k]));
        }
        for (int k = 0; k < result.length; k++) {
            result[k] += MAX_LEAP / largest * change[k];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
