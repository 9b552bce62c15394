package org.corad.reduced.internal.table;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * The cubics and septics on [0, 1] that the tables are made of, stored side by side with rising powers, and the
 * logarithmic grid that they stand on. A double's own bits give its place on that grid, so no logarithm is taken.
 */
final class Polynomials {
    /** Both sets of nodes include the ends, so neighbouring pieces meet. */
    static final double[] CUBIC_NODES = {0, 0.25, 0.75, 1};

    static final double[] SEPTIC_NODES = IntStream.rangeClosed(0, 7)
            .mapToDouble(k -> (1 - Math.cos(Math.PI * k / 7)) / 2)
            .toArray();

    private static final int MANTISSA_BITS = 52;

    private Polynomials() {}

    /** Returns the number of the piece that holds a value, when every octave has 2^bits. Negative below 1. */
    static int piece(double value, int bits) {
        return (int) (Double.doubleToRawLongBits(value) >>> (MANTISSA_BITS - bits)) - (Double.MAX_EXPONENT << bits);
    }

    /** Returns where a piece begins. */
    static double start(int piece, int bits) {
        return Double.longBitsToDouble((long) (piece + (Double.MAX_EXPONENT << bits)) << (MANTISSA_BITS - bits));
    }

    /** Writes the coefficients of the polynomial through a value at each node. */
    static void fit(double[] nodes, IntToDoubleFunction valueAtNode, double[] coefficients, int at) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, valueAtNode);
        double[] fitted =
                new DividedDifferenceInterpolator().interpolate(nodes, values).getCoefficients();
        System.arraycopy(fitted, 0, coefficients, at, nodes.length);
    }

    static double cubic(double[] c, int at, double x) {
        return c[at] + x * c[at + 1] + x * x * (c[at + 2] + x * c[at + 3]);
    }

    static double cubicSlope(double[] c, int at, double x) {
        return c[at + 1] + x * (2 * c[at + 2] + 3 * x * c[at + 3]);
    }

    static double septic(double[] c, int at, double x) {
        return cubic(c, at, x) + x * x * (x * x) * cubic(c, at + 4, x);
    }

    static double septicSlope(double[] c, int at, double x) {
        return cubicSlope(c, at, x) + x * x * x * (4 * cubic(c, at + 4, x) + x * cubicSlope(c, at + 4, x));
    }

    /** A cubic in y whose coefficients are cubics in x. */
    static double bicubic(double[] c, int at, double x, double y) {
        return cubic(c, at, x) + y * (cubic(c, at + 4, x) + y * (cubic(c, at + 8, x) + y * cubic(c, at + 12, x)));
    }

    static double bicubicSlopeX(double[] c, int at, double x, double y) {
        return cubicSlope(c, at, x)
                + y * cubicSlope(c, at + 4, x)
                + y * y * (cubicSlope(c, at + 8, x) + y * cubicSlope(c, at + 12, x));
    }

    static double bicubicSlopeY(double[] c, int at, double x, double y) {
        return cubic(c, at + 4, x) + y * (2 * cubic(c, at + 8, x) + 3 * y * cubic(c, at + 12, x));
    }
}
