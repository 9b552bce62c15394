package org.corad.radiation.internal.numerics;

/** Ascending nodes and their weights. */
public final class Quadrature {
    public final double[] nodes;
    public final double[] weights;

    /** Makes a rule of zeros, to be filled. */
    public Quadrature(int count) {
        nodes = new double[count];
        weights = new double[count];
    }

    /**
     * Returns the Gauss-Legendre rule on an interval, by Newton's method on Legendre's recurrence. Hipparchus's rules
     * stop at 1000 nodes, and their start-up took a twentieth of a whole shock.
     */
    public static Quadrature gaussLegendre(int count, double from, double to) {
        var rule = new Quadrature(count);
        for (int k = 0; 2 * k < count; k++) {
            double x = Math.cos(Math.PI * (k + 0.75) / (count + 0.5));
            double slope = 0;
            // The first guess has two digits, and each step doubles them.
            for (int step = 0; step < 5; step++) {
                double before = 1;
                double value = x;
                for (int n = 2; n <= count; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                    before = value;
                    value = next;
                }
                slope = count * (before - x * value) / (1 - x * x);
                x -= value / slope;
            }
            rule.nodes[k] = (from + to) / 2 - (to - from) / 2 * x;
            rule.nodes[count - 1 - k] = (from + to) / 2 + (to - from) / 2 * x;
            rule.weights[k] = (to - from) / ((1 - x * x) * slope * slope);
            rule.weights[count - 1 - k] = rule.weights[k];
        }
        return rule;
    }
}
