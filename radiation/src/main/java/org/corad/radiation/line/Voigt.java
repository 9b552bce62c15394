package org.corad.radiation.line;

import org.corad.core.internal.Require;
import org.corad.radiation.internal.numerics.Faddeeva;

/**
 * The exact Voigt profile, to a relative error below 1e-6 everywhere, far wings included. It is never negative. No call
 * allocates.
 *
 * <p>Within 6 Doppler widths it sums a Taylor series of Faddeeva's function about the nearest point of a table. Beyond,
 * it takes a Gauss-Hermite rule on the defining integral.
 */
public final class Voigt {
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double CORE = 6;
    private static final int PER_UNIT = 8;
    private static final int TERMS = 10;

    /** By damping; then by offset, the real and imaginary parts of each Taylor coefficient. */
    private static final double[][] SERIES = tabulate();

    private Voigt() {}

    /**
     * Returns the profile of unit area. The offset from the centre and both widths share any one unit.
     *
     * @param gaussianSigma the Gaussian's standard deviation, not negative
     * @param lorentzianHalfWidth the Lorentzian's half width at half maximum, not negative
     * @throws IllegalArgumentException if both widths are 0
     */
    public static double profile(double offset, double gaussianSigma, double lorentzianHalfWidth) {
        LineWidths.check(gaussianSigma, lorentzianHalfWidth);
        if (gaussianSigma <= 1e-9 * lorentzianHalfWidth) {
            return lorentzian(checked(offset), lorentzianHalfWidth);
        }
        double scale = 1 / (Math.sqrt(2) * gaussianSigma);
        return scale / ROOT_PI * real(lorentzianHalfWidth * scale, offset * scale);
    }

    /** Writes {@link #profile(double, double, double)} at each offset to the start of {@code out}. */
    public static void profile(double[] offsets, double gaussianSigma, double lorentzianHalfWidth, double[] out) {
        LineWidths.check(offsets, gaussianSigma, lorentzianHalfWidth, out);
        if (gaussianSigma <= 1e-9 * lorentzianHalfWidth) {
            for (int k = 0; k < offsets.length; k++) {
                out[k] = lorentzian(checked(offsets[k]), lorentzianHalfWidth);
            }
            return;
        }
        double scale = 1 / (Math.sqrt(2) * gaussianSigma);
        double damping = lorentzianHalfWidth * scale;
        double peak = scale / ROOT_PI;
        for (int k = 0; k < offsets.length; k++) {
            out[k] = peak * real(damping, offsets[k] * scale);
        }
    }

    /**
     * Returns the Voigt function {@code H(a, x) = Re w(x + ia)}, whose area is √π.
     *
     * @param damping a, the Lorentzian half width in Doppler widths ({@code √2 σ}), not negative
     * @param offset x, in Doppler widths
     */
    public static double function(double damping, double offset) {
        return real(Require.nonNegative("damping", damping, ""), offset);
    }

    private static double lorentzian(double offset, double halfWidth) {
        double x = offset / halfWidth;
        return 1 / (Math.PI * halfWidth * (1 + x * x));
    }

    private static double checked(double offset) {
        return Double.isNaN(offset) ? Require.finite("offset", offset, "") : offset;
    }

    private static double real(double a, double x) {
        double radius = x * x + a * a;
        if (radius < CORE * CORE) {
            return series(a, Math.abs(x));
        }
        if (radius < 1e20) {
            // The Gaussian outlives the core only where the wings are nearly absent.
            return wing(a, x) + (a < 1e-5 && radius < 750 && (radius < 64 || a < 1e-18) ? Math.exp(-x * x) : 0);
        }
        checked(x);
        return a == 0 ? 0 : ROOT_PI * lorentzian(x, a);
    }

    private static double series(double a, double x) {
        int row = (int) (a * PER_UNIT + 0.5);
        int column = (int) (x * PER_UNIT + 0.5);
        double[] c = SERIES[row];
        double dx = x - column * (1.0 / PER_UNIT);
        double dy = a - row * (1.0 / PER_UNIT);
        // Powers of dx + i dy obey a real recurrence, so Clenshaw's sums for the two parts are real and independent.
        double twice = 2 * dx;
        double norm = dx * dx + dy * dy;
        int at = 2 * TERMS * column;
        double real = c[at + 2 * TERMS - 2];
        double imaginary = c[at + 2 * TERMS - 1];
        double realBefore = 0;
        double imaginaryBefore = 0;
        for (int k = 2 * TERMS - 4; k > 0; k -= 2) {
            double nextReal = c[at + k] - norm * realBefore + twice * real;
            double nextImaginary = c[at + k + 1] - norm * imaginaryBefore + twice * imaginary;
            realBefore = real;
            imaginaryBefore = imaginary;
            real = nextReal;
            imaginary = nextImaginary;
        }
        return c[at] + dx * real - norm * realBefore - dy * imaginary;
    }

    /** The six-point rule, as {@code (i/√π) z (u² - 7u + 8.25)/(u³ - 7.5u² + 11.25u - 1.875)} with u = z². */
    private static double wing(double a, double x) {
        double u = x * x - a * a;
        double v = 2 * x * a;
        double topReal = u * (u - 7) - v * v + 8.25;
        double topImaginary = v * (2 * u - 7);
        double innerReal = u * (u - 7.5) - v * v + 11.25;
        double innerImaginary = v * (2 * u - 7.5);
        double bottomReal = u * innerReal - v * innerImaginary - 1.875;
        double bottomImaginary = u * innerImaginary + v * innerReal;
        double real = -a * topReal - x * topImaginary;
        double imaginary = x * topReal - a * topImaginary;
        return (real * bottomReal + imaginary * bottomImaginary)
                / (ROOT_PI * (bottomReal * bottomReal + bottomImaginary * bottomImaginary));
    }

    /** The coefficients follow from {@code w' = 2i/√π - 2zw}. */
    private static double[][] tabulate() {
        int points = (int) (CORE * PER_UNIT) + 1;
        double[][] table = new double[points][2 * TERMS * points];
        double[] w = new double[2];
        for (int row = 0; row < points; row++) {
            double y = (double) row / PER_UNIT;
            double[] c = table[row];
            for (int column = 0; column < points; column++) {
                double x = (double) column / PER_UNIT;
                Faddeeva.evaluate(x, y, w);
                int at = 2 * TERMS * column;
                c[at] = w[0];
                c[at + 1] = w[1];
                for (int n = 1; n < TERMS; n++, at += 2) {
                    c[at + 2] = -2 * (x * c[at] - y * c[at + 1] + (n > 1 ? c[at - 2] : 0)) / n;
                    c[at + 3] = -2 * (x * c[at + 1] + y * c[at] + (n > 1 ? c[at - 1] : -1 / ROOT_PI)) / n;
                }
            }
        }
        return table;
    }

    /** The profile as a choice of line shape. */
    enum Shape implements LineProfile {
        EXACT;

        @Override
        public void values(double[] offsets, double gaussianFwhm, double lorentzianFwhm, double[] out) {
            profile(offsets, gaussianFwhm / LineWidths.FWHM_PER_SIGMA, lorentzianFwhm / 2, out);
        }

        @Override
        public String toString() {
            return "Voigt";
        }
    }
}
