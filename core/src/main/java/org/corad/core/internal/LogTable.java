package org.corad.core.internal;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Many smooth functions of one positive argument, tabulated as piecewise polynomials in its logarithm.
 *
 * <p>Each piece interpolates on Chebyshev-Lobatto nodes, so neighbours meet, and is built when first used: a run pays
 * only for the temperatures it visits. The values do not depend on the order of calls or on the thread. With degree 7,
 * powers up to 1.5 are met to 1e-10; with degree 5, to 1e-7.
 */
public final class LogTable implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double PIECE_WIDTH = 0.5;
    private static final double LOG_LIMIT = 60;
    private static final int PIECES = (int) (2 * LOG_LIMIT / PIECE_WIDTH);

    /** The functions to tabulate. */
    @FunctionalInterface
    public interface Functions extends Serializable {
        /** Writes every function's exact value at this argument. */
        void evaluate(double argument, double[] values);
    }

    private final int count;
    private final int degree;
    private final Functions functions;
    private final transient AtomicReferenceArray<double[][]> pieces = new AtomicReferenceArray<>(PIECES);

    /** Tabulates {@code count} functions with polynomials of an odd degree from 3 to 9. */
    public LogTable(int count, int degree, Functions functions) {
        if (Require.inRange("degree", degree, 3, 9) % 2 == 0) {
            throw new IllegalArgumentException("degree = " + degree + " must be odd");
        }
        this.count = count;
        this.degree = degree;
        this.functions = functions;
    }

    /** Returns the coefficients at a {@link #position}, by rising power and then by function. Do not change them. */
    public double[][] coefficients(double position) {
        return piece((int) position);
    }

    /** Returns the polynomials' variable at a {@link #position}, from -1 to 1. */
    public static double variable(double position) {
        return 2 * (position - (int) position) - 1;
    }

    /** Returns the derivative of that variable by the argument. */
    public static double variableSlope(double argument) {
        return 2 / (PIECE_WIDTH * argument);
    }

    /** Writes the functions' values at an argument from 1e-26 to 1e26. */
    public void values(double argument, double[] values) {
        double position = position(argument);
        double[][] c = piece((int) position);
        double t = variable(position);
        System.arraycopy(c[degree], 0, values, 0, count);
        int power = degree - 1;
        for (; power > 0; power -= 2) {
            double[] high = c[power];
            double[] low = c[power - 1];
            for (int k = 0; k < count; k++) {
                values[k] = (values[k] * t + high[k]) * t + low[k];
            }
        }
        double[] constant = c[0];
        for (int k = 0; k < count; k++) {
            values[k] = values[k] * t + constant[k];
        }
    }

    /** Writes the derivatives of the tabulated functions with respect to the argument itself. */
    public void slopes(double argument, double[] slopes) {
        double position = position(argument);
        double[][] c = piece((int) position);
        double t = variable(position);
        double factor = variableSlope(argument);
        double[] linear = c[1];
        for (int k = 0; k < count; k++) {
            slopes[k] = factor * linear[k];
        }
        for (int power = 2; power < degree; power += 2) {
            double[] low = c[power];
            double[] high = c[power + 1];
            double lowFactor = power * factor * t;
            factor *= t * t;
            double highFactor = (power + 1) * factor;
            for (int k = 0; k < count; k++) {
                slopes[k] += lowFactor * low[k] + highFactor * high[k];
            }
        }
    }

    /** Returns one function's value at an argument from 1e-26 to 1e26. */
    public double value(int function, double argument) {
        return valueAt(function, position(argument));
    }

    /** Returns one function's value at a {@link #position}. */
    public double valueAt(int function, double position) {
        double[][] c = piece((int) position);
        double t = variable(position);
        double value = c[degree][function];
        for (int power = degree - 1; power >= 0; power--) {
            value = value * t + c[power][function];
        }
        return value;
    }

    /** Returns the place in any table of an argument from 1e-26 to 1e26. */
    public static double position(double argument) {
        return (Math.log(Require.inRange("table argument", argument, 1e-26, 1e26, "")) + LOG_LIMIT) / PIECE_WIDTH;
    }

    private double[][] piece(int index) {
        double[][] piece = pieces.get(index);
        if (piece == null) {
            piece = fit(index);
            pieces.set(index, piece);
        }
        return piece;
    }

    /** Newton's divided differences, expanded into powers of the position within the piece. */
    private double[][] fit(int index) {
        double[] nodes = new double[degree + 1];
        double[][] c = new double[degree + 1][count];
        for (int i = 0; i <= degree; i++) {
            nodes[i] = -Math.cos(Math.PI * i / degree);
            functions.evaluate(Math.exp((index + (nodes[i] + 1) / 2) * PIECE_WIDTH - LOG_LIMIT), c[i]);
        }
        for (int order = 1; order <= degree; order++) {
            for (int i = degree; i >= order; i--) {
                double inverseSpan = 1 / (nodes[i] - nodes[i - order]);
                for (int k = 0; k < count; k++) {
                    c[i][k] = (c[i][k] - c[i - 1][k]) * inverseSpan;
                }
            }
        }
        for (int order = degree - 1; order >= 0; order--) {
            for (int i = order; i < degree; i++) {
                for (int k = 0; k < count; k++) {
                    c[i][k] -= nodes[order] * c[i + 1][k];
                }
            }
        }
        return c;
    }

    private Object readResolve() {
        return new LogTable(count, degree, functions);
    }
}
