package org.corad.core.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;

/**
 * Anderson's acceleration of a fixed-point iteration, J. ACM 12, 547 (1965). One thread owns it.
 *
 * <p>With images g and residuals f, it returns {@code g - Σ γ_j (g - g_j)}, where γ minimises {@code |f - Σ γ_j (f -
 * f_j)|} over the remembered steps j. EJML's QR solves the normal equations of that problem, scaled to a unit diagonal:
 * factoring the tall matrix itself took several times as long for a shock's 25,000 unknowns.
 */
public final class AndersonMixing {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Step(double[] image, double[] residual) {}

    private final int depth;
    private final double ridge;
    private final Deque<Step> history = new ArrayDeque<>();
    private final LinearSolverQrHouseCol_DDRM leastSquares = new LinearSolverQrHouseCol_DDRM();
    private final DMatrixRMaj coefficients = new DMatrixRMaj(0, 0);
    private double[] weighted = new double[0];
    private double[][] differences = new double[0][];

    /**
     * Starts with no history.
     *
     * @param depth how many past steps are remembered
     * @param ridge the penalty on each {@code |γ_j (f - f_j)|²}, which bounds γ when past steps are nearly parallel
     */
    public AndersonMixing(int depth, double ridge) {
        this.depth = depth;
        this.ridge = ridge;
    }

    /** Drops the past steps, as when the iteration's map has changed. */
    public void forget() {
        history.clear();
    }

    /**
     * Returns the mix of the recent images whose residual is least, or a copy of this image if there is none.
     *
     * @param image what the iteration made of its latest input
     * @param residual that image less the input, weighted; it may hold fewer entries than the image
     */
    public double[] next(double[] image, double[] residual) {
        double[] ones = new double[residual.length];
        Arrays.fill(ones, 1);
        return next(image, residual, ones);
    }

    /** As {@link #next(double[], double[])}, with weights that multiply this residual and the past ones alike. */
    public double[] next(double[] image, double[] residual, double[] weights) {
        Step[] past = history.toArray(Step[]::new);
        history.addLast(new Step(image.clone(), residual.clone()));
        if (history.size() > depth) {
            history.removeFirst();
        }
        double[] mixed = image.clone();
        if (past.length > 0 && findCoefficients(past, residual, weights)) {
            for (int j = 0; j < past.length; j++) {
                double[] older = past[j].image();
                double coefficient = coefficients.get(j);
                for (int k = 0; k < mixed.length; k++) {
                    mixed[k] -= coefficient * (image[k] - older[k]);
                }
            }
        }
        return mixed;
    }

    private boolean findCoefficients(Step[] past, double[] residual, double[] weights) {
        int count = past.length;
        if (weighted.length != residual.length) {
            weighted = new double[residual.length];
            differences = new double[depth][residual.length];
        }
        for (int k = 0; k < residual.length; k++) {
            weighted[k] = weights[k] * residual[k];
        }
        var normal = new DMatrixRMaj(count, count);
        var target = new DMatrixRMaj(count, 1);
        double[] norms = new double[count];
        for (int j = 0; j < count; j++) {
            subtract(residual, past[j].residual(), weights, differences[j]);
            norms[j] = Math.sqrt(dot(differences[j], differences[j]));
            normal.set(j, j, 1 + ridge);
            target.set(j, dot(differences[j], weighted) / norms[j]);
            for (int i = 0; i < j; i++) {
                normal.set(i, j, dot(differences[i], differences[j]) / (norms[i] * norms[j]));
                normal.set(j, i, normal.get(i, j));
            }
        }
        if (!leastSquares.setA(normal)) {
            return false;
        }
        leastSquares.solve(target, coefficients);
        for (int j = 0; j < count; j++) {
            coefficients.div(j, norms[j]);
        }
        return Arrays.stream(coefficients.data, 0, count).allMatch(Double::isFinite);
    }

    private static void subtract(double[] a, double[] b, double[] weights, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = weights[k] * (a[k] - b[k]);
        }
    }

    /** Four partial sums hide the latency of addition. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < a.length; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < a.length; k++) {
            first += a[k] * b[k];
        }
        return first + second + third + fourth;
    }
}
