package org.corad.shock;

import java.util.ArrayDeque;
import java.util.Deque;
import org.corad.core.internal.DenseLu;

/** Anderson's acceleration of a fixed-point iteration, J. ACM 12, 547 (1965). */
final class AndersonMixing {
    private static final double REGULARIZATION = 1e-8;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Pair(double[] image, double[] residual) {}

    private final int depth;
    private final Deque<Pair> history = new ArrayDeque<>();

    AndersonMixing(int depth) {
        this.depth = depth;
    }

    void forget() {
        history.clear();
    }

    /**
     * Returns the mix of the recent images whose residual is least.
     *
     * @param image what the iteration made of its latest input
     * @param residual that image less the input, weighted and perhaps thinned out
     */
    double[] next(double[] image, double[] residual) {
        Pair[] past = history.toArray(Pair[]::new);
        history.addLast(new Pair(image.clone(), residual.clone()));
        if (history.size() > depth) {
            history.removeFirst();
        }
        int count = past.length;
        double[][] differences = new double[count][residual.length];
        double[] normal = new double[count * count];
        double[] weights = new double[count];
        for (int a = 0; a < count; a++) {
            for (int k = 0; k < residual.length; k++) {
                differences[a][k] = residual[k] - past[a].residual()[k];
            }
            weights[a] = dot(differences[a], residual);
            for (int b = 0; b <= a; b++) {
                normal[a * count + b] = dot(differences[a], differences[b]);
                normal[b * count + a] = normal[a * count + b];
            }
            normal[a * count + a] *= 1 + REGULARIZATION;
        }
        double[] mixed = image.clone();
        if (count == 0) {
            return mixed;
        }
        var lu = new DenseLu(count);
        if (lu.factor(normal)) {
            lu.solve(weights);
            for (int a = 0; a < count; a++) {
                double[] older = past[a].image();
                for (int k = 0; k < mixed.length; k++) {
                    mixed[k] -= weights[a] * (image[k] - older[k]);
                }
            }
        }
        return mixed;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
