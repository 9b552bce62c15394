package org.corad.radiation.internal;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Ascending nodes and their weights. */
public final class Quadrature {
    /** The nodes. */
    public final double[] nodes;

    /** The weights. */
    public final double[] weights;

    /** Makes a rule of zeros, to be filled. */
    public Quadrature(int count) {
        nodes = new double[count];
        weights = new double[count];
    }

    /** Returns the Gauss-Legendre rule on an interval. */
    public static Quadrature gaussLegendre(int count, double from, double to) {
        GaussIntegrator unit = new GaussIntegratorFactory().legendre(count);
        var rule = new Quadrature(count);
        for (int k = 0; k < count; k++) {
            rule.nodes[k] = (from + to) / 2 + (to - from) / 2 * unit.getPoint(k);
            rule.weights[k] = (to - from) / 2 * unit.getWeight(k);
        }
        return rule;
    }
}
