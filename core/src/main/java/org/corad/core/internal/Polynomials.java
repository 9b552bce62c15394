package org.corad.core.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cubics and septics on [0, 1] that the tables are made of, stored side by side with rising powers, and the
 * logarithmic grid that they stand on. A double's own bits give its place on that grid, so no logarithm is taken.
 */
@SuppressWarnings("MutablePublicArray") // only the tables read the nodes
public final class Polynomials {
    /** Both sets of nodes include the ends, so neighbouring pieces meet. */
    public static final double[] CUBIC_NODES = {0, 0.25, 0.75, 1};

    public static final double[] SEPTIC_NODES = IntStream.rangeClosed(0, 7)
            .mapToDouble(k -> (1 - Math.cos(Math.PI * k / 7)) / 2)
            .toArray();

    private static final int MANTISSA_BITS = 52;

    private Polynomials() {}

    /** Returns the number of the piece that holds a value, when every octave has 2^bits. Negative below 1. */
    public static int piece(double value, int bits) {
        return (int) (Double.doubleToRawLongBits(value) >>> (MANTISSA_BITS - bits)) - (Double.MAX_EXPONENT << bits);
    }

    /** Returns where a piece begins. */
    public static double start(int piece, int bits) {
        return Double.longBitsToDouble((long) (piece + (Double.MAX_EXPONENT << bits)) << (MANTISSA_BITS - bits));
    }

    /** Writes the coefficients of the polynomial through a value at each node. */
    public static void fit(double[] nodes, IntToDoubleFunction valueAtNode, double[] coefficients, int at) {
        // Newton's divided differences, expanded in place.
        int degree = nodes.length - 1;
        for (int i = 0; i <= degree; i++) {
            coefficients[at + i] = valueAtNode.applyAsDouble(i);
        }
        for (int order = 1; order <= degree; order++) {
            for (int i = degree; i >= order; i--) {
                coefficients[at + i] =
                        (coefficients[at + i] - coefficients[at + i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        for (int order = degree - 1; order >= 0; order--) {
            for (int i = order; i < degree; i++) {
                coefficients[at + i] -= nodes[order] * coefficients[at + i + 1];
            }
        }
    }

    public static double cubic(double[] c, int at, double x) {
        return c[at] + x * c[at + 1] + x * x * (c[at + 2] + x * c[at + 3]);
    }

    public static double cubicSlope(double[] c, int at, double x) {
        return c[at + 1] + x * (2 * c[at + 2] + 3 * x * c[at + 3]);
    }

    public static double septic(double[] c, int at, double x) {
        return cubic(c, at, x) + x * x * (x * x) * cubic(c, at + 4, x);
    }

    public static double septicSlope(double[] c, int at, double x) {
        return cubicSlope(c, at, x) + x * x * x * (4 * cubic(c, at + 4, x) + x * cubicSlope(c, at + 4, x));
    }

    /** A cubic in y whose coefficients are cubics in x. */
    public static double bicubic(double[] c, int at, double x, double y) {
        return cubic(c, at, x) + y * (cubic(c, at + 4, x) + y * (cubic(c, at + 8, x) + y * cubic(c, at + 12, x)));
    }

    public static double bicubicSlopeX(double[] c, int at, double x, double y) {
        return cubicSlope(c, at, x)
                + y * cubicSlope(c, at + 4, x)
                + y * y * (cubicSlope(c, at + 8, x) + y * cubicSlope(c, at + 12, x));
    }

    public static double bicubicSlopeY(double[] c, int at, double x, double y) {
        return cubic(c, at + 4, x) + y * (2 * cubic(c, at + 8, x) + 3 * y * cubic(c, at + 12, x));
    }
}
