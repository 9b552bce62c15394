package org.corad.radiation.transfer;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.radiation.internal.numerics.Quadrature;

/** The directions of one hemisphere, as cosines with weights that sum to 1. Immutable. */
public final class Angles implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] cosines;
    private final double[] weights;

    private Angles(double[] cosines, double[] weights) {
        this.cosines = cosines;
        this.weights = weights;
    }

    /** Returns 1 to 256 Gauss-Legendre nodes on cosines from 0 to 1. */
    public static Angles gaussLegendre(int count) {
        Quadrature rule = Quadrature.gaussLegendre(Require.inRange("number of angles", count, 1, 256), 0, 1);
        return new Angles(rule.nodes, rule.weights);
    }

    /** Returns the one direction of cosine 1/√3, which gives Eddington's approximation. */
    public static Angles twoStream() {
        return new Angles(new double[] {1 / Math.sqrt(3)}, new double[] {1});
    }

    /** Returns the number of directions. */
    public int count() {
        return cosines.length;
    }

    /** Returns the cosine between a direction and the normal. */
    public double cosine(int angle) {
        return cosines[Require.inRange("angle index", angle, 0, count() - 1)];
    }

    /** Returns a direction's weight. */
    public double weight(int angle) {
        return weights[Require.inRange("angle index", angle, 0, count() - 1)];
    }
}
