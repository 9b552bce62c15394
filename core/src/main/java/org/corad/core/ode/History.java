package org.corad.core.ode;

import java.util.Arrays;
import org.corad.core.internal.Require;

/**
 * The last few points of a solution as modified divided differences, {@code φ_j = y[t_n, ..., t_n-j] ψ_1 ... ψ_j} with
 * {@code ψ_i = t_n − t_n-i}. With equal steps these are the backward differences.
 */
final class History implements Step {
    static final int MAX_ORDER = 5;
    private static final int DEPTH = MAX_ORDER + 2;

    private final double[][] phi;
    private final double[] psi = new double[DEPTH];
    private final double[] nextPsi = new double[DEPTH];
    private final double[] stretch = new double[DEPTH];
    private double start;
    private double end;
    private int order;

    History(int size) {
        phi = new double[DEPTH][size];
    }

    /** Forgets the past and holds one point. */
    void reset(double time, double[] state) {
        start = time;
        end = time;
        order = 1;
        System.arraycopy(state, 0, phi[0], 0, state.length);
    }

    /** Invents a past along the tangent at the present point. */
    void extendBack(double[] rates, double step) {
        for (int j = 1; j < DEPTH; j++) {
            psi[j] = j * step;
            Arrays.fill(phi[j], 0);
        }
        for (int i = 0; i < rates.length; i++) {
            phi[1][i] = step * rates[i];
        }
    }

    /** Extrapolates over a step, and returns how the slope of the formula changes with the new point. */
    double predict(int degree, double step, double[] value, double[] slope) {
        stretch[0] = 1;
        for (int j = 1; j < DEPTH; j++) {
            nextPsi[j] = step + psi[j - 1];
            stretch[j] = stretch[j - 1] * nextPsi[j] / psi[j];
        }
        System.arraycopy(phi[0], 0, value, 0, value.length);
        Arrays.fill(slope, 0);
        double leading = 0;
        for (int j = 1; j <= degree; j++) {
            leading += 1 / nextPsi[j];
            double[] difference = phi[j];
            double scale = stretch[j];
            for (int i = 0; i < value.length; i++) {
                double term = scale * difference[i];
                value[i] += term;
                slope[i] += leading * term;
            }
        }
        return leading;
    }

    /** Returns the local error of the predicted step for each unit by which the prediction is corrected. */
    double errorPerCorrection(int degree) {
        return nextPsi[1] / nextPsi[degree + 1];
    }

    /** Takes the predicted step to the given state. */
    void accept(int degree, double time, double[] state, double[] correction) {
        int size = state.length;
        if (degree < MAX_ORDER) {
            for (int i = 0; i < size; i++) {
                phi[degree + 2][i] = correction[i] - stretch[degree + 1] * phi[degree + 1][i];
            }
        }
        System.arraycopy(correction, 0, phi[degree + 1], 0, size);
        for (int j = degree; j > 0; j--) {
            double[] difference = phi[j];
            double[] higher = phi[j + 1];
            double scale = stretch[j];
            for (int i = 0; i < size; i++) {
                difference[i] = scale * difference[i] + higher[i];
            }
        }
        System.arraycopy(state, 0, phi[0], 0, size);
        System.arraycopy(nextPsi, 0, psi, 0, DEPTH);
        start = end;
        end = time;
        order = degree;
    }

    /** Estimates the weighted error of steps as long as the last one, at an order within one of its own. */
    double errorAtOrder(int degree, double[] weights) {
        double toEqualSteps = 1;
        for (int j = 1; j <= degree + 1; j++) {
            toEqualSteps *= j * psi[1] / psi[j];
        }
        return toEqualSteps * Corrector.norm(phi[degree + 1], weights) / (degree + 1);
    }

    double[] state() {
        return phi[0];
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public double valueAt(double time, int component) {
        Require.inRange("time", time, Math.min(start, end), Math.max(start, end), "");
        double value = phi[order][component];
        for (int j = order; j > 0; j--) {
            value = phi[j - 1][component] + value * (time - end + psi[j - 1]) / psi[j];
        }
        return value;
    }

    @Override
    public void stateAt(double time, double[] state) {
        Require.length("state", state, phi[0].length);
        for (int i = 0; i < state.length; i++) {
            state[i] = valueAt(time, i);
        }
    }
}
