package org.corad.core.ode;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;

/**
 * Solves the implicit equation of one step by Newton's method, keeping the Jacobian and its factors while they serve.
 */
final class Corrector {
    private static final int MAX_ITERATIONS = 4;
    private static final int MAX_JACOBIAN_AGE = 40;
    private static final double TOLERANCE = 0.1;
    private static final double ROOT_EPSILON = 1.5e-8;

    final double[] state;
    final double[] correction;
    private final int size;
    private final double[] rates;
    private final double[] change;
    private final double[] jacobian;
    private final double[] scales;
    private final DenseLu lu;
    private double factoredFor;
    private int jacobianAge;
    int evaluations;
    int jacobians;

    Corrector(int size) {
        this.size = size;
        state = new double[size];
        correction = new double[size];
        rates = new double[size];
        change = new double[size];
        scales = new double[size];
        jacobian = new double[size * size];
        lu = new DenseLu(size);
    }

    static double norm(double[] values, double[] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double weighted = values[i] * weights[i];
            sum += weighted * weighted;
        }
        return Math.sqrt(sum / values.length);
    }

    void reset() {
        jacobianAge = MAX_JACOBIAN_AGE;
        evaluations = 0;
        jacobians = 0;
    }

    boolean evaluate(OdeSystem system, double time, double[] at, double[] out) {
        evaluations++;
        boolean valid = system.rates(time, at, out);
        for (int i = 0; i < size && valid; i++) {
            valid = Double.isFinite(out[i]);
        }
        return valid;
    }

    /** Finds the correction c with {@code f(predicted + c) = slope + leading c}. Returns false if it cannot. */
    boolean solve(OdeSystem system, double time, double[] predicted, double[] slope, double leading, double[] weights) {
        boolean renew = ++jacobianAge > MAX_JACOBIAN_AGE;
        while (true) {
            System.arraycopy(predicted, 0, state, 0, size);
            if (!evaluate(system, time, state, rates)) {
                return false;
            }
            if (renew) {
                renewJacobian(system, time, weights);
            }
            boolean factored = Math.abs(leading / factoredFor - 1) < 0.25 || factor(leading, weights);
            if (factored && iterate(system, time, predicted, slope, leading, weights)) {
                return true;
            }
            if (renew) {
                // This Jacobian belongs to a prediction that may be far from the solution.
                jacobianAge = MAX_JACOBIAN_AGE;
                return false;
            }
            renew = true;
        }
    }

    private boolean iterate(
            OdeSystem system, double time, double[] predicted, double[] slope, double leading, double[] weights) {
        Arrays.fill(correction, 0);
        // Halfway between the right scale for stiff and for slow components when the factors are of another step.
        double damping = 2 * factoredFor / (leading + factoredFor);
        double previous = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if (iteration > 0 && !evaluate(system, time, state, rates)) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                change[i] = damping * (rates[i] - slope[i] - leading * correction[i]);
            }
            lu.solve(change);
            for (int i = 0; i < size; i++) {
                change[i] *= scales[i];
                correction[i] += change[i];
                state[i] = predicted[i] + correction[i];
            }
            double norm = norm(change, weights);
            // A Jacobian that has become far too stiff makes tiny changes, so only a fresh one is trusted at once.
            if (norm == 0 || (jacobianAge == 0 && norm < 0.01 * TOLERANCE)) {
                return true;
            }
            if (iteration > 0) {
                double rate = norm / previous;
                if (!(rate < 0.9)) {
                    return jacobianAge == 0 && norm < TOLERANCE && previous < TOLERANCE;
                }
                if (norm * rate / (1 - rate) < TOLERANCE) {
                    return true;
                }
            } else if (!Double.isFinite(norm)) {
                return false;
            }
            previous = norm;
        }
        return false;
    }

    /** Factors {@code leading I − J}, with each column in units of its tolerance so that pivoting ignores units. */
    private boolean factor(double leading, double[] weights) {
        for (int j = 0; j < size; j++) {
            scales[j] = 1 / weights[j];
        }
        boolean regular = lu.factorShifted(leading, jacobian, scales);
        factoredFor = regular ? leading : Double.NaN;
        return regular;
    }

    private void renewJacobian(OdeSystem system, double time, double[] weights) {
        jacobians++;
        jacobianAge = 0;
        factoredFor = Double.NaN;
        Arrays.fill(jacobian, 0);
        if (system.jacobian(time, state, jacobian)) {
            return;
        }
        for (int j = 0; j < size; j++) {
            double value = state[j];
            double shift = Math.max(ROOT_EPSILON * Math.abs(value), 1e-3 / weights[j]);
            state[j] = value + shift;
            boolean valid = evaluate(system, time, state, change);
            if (!valid) {
                state[j] = value - shift;
                valid = evaluate(system, time, state, change);
            }
            for (int i = 0; i < size; i++) {
                jacobian[i * size + j] = valid ? (change[i] - rates[i]) / (state[j] - value) : 0;
            }
            state[j] = value;
        }
    }
}
