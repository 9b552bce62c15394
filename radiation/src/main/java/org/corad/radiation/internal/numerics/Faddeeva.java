package org.corad.radiation.internal.numerics;

/**
 * Faddeeva's function {@code w(z) = exp(-z²) erfc(-iz)} in the upper half plane, to about 1e-14: the trapezoid rule on
 * its integral, plus the residue of the pole (Matta and Reichel 1971). Of two interleaved sets of nodes it takes the
 * one that lies farther from the pole.
 */
public final class Faddeeva {
    private static final double STEP = 0.5;
    private static final double[] GAUSSIAN = new double[27];

    static {
        for (int k = 0; k < GAUSSIAN.length; k++) {
            GAUSSIAN[k] = Math.exp(-k * k * STEP * STEP / 4) * (k == 0 ? 0.5 : 1);
        }
    }

    private Faddeeva() {}

    /** Writes the real and the imaginary part of {@code w(x + iy)}, for y ≥ 0. */
    public static void evaluate(double x, double y, double[] out) {
        boolean midpoints = Math.abs(x / STEP - Math.rint(x / STEP)) < 0.25;
        double real = 0;
        double imaginary = 0;
        for (int k = midpoints ? 1 : 0; k < GAUSSIAN.length; k += 2) {
            double t = k * STEP / 2;
            double below = GAUSSIAN[k] / ((x - t) * (x - t) + y * y);
            double above = GAUSSIAN[k] / ((x + t) * (x + t) + y * y);
            real += y * (below + above);
            imaginary += (x - t) * below + (x + t) * above;
        }
        out[0] = real * STEP / Math.PI;
        out[1] = imaginary * STEP / Math.PI;
        if (y < Math.PI / STEP && x * x < 750) {
            double growth = (midpoints ? 1 : -1) * Math.exp(2 * Math.PI * y / STEP);
            double c = 1 + growth * Math.cos(2 * Math.PI * x / STEP);
            double s = -growth * Math.sin(2 * Math.PI * x / STEP);
            double scale = 2 * Math.exp(y * y - x * x) / (c * c + s * s);
            double cos = Math.cos(2 * x * y);
            double sin = -Math.sin(2 * x * y);
            out[0] += scale * (cos * c + sin * s);
            out[1] += scale * (sin * c - cos * s);
        }
    }
}
