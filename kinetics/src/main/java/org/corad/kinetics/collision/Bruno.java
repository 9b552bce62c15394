package org.corad.kinetics.collision;

import org.corad.core.internal.Require;

/** Equation 19 of Bruno et al. (2010) for electrons on atoms and H2, with their coefficients c1 to c8. */
enum Bruno implements MomentumTransfer {
    HYDROGEN(10.35291134, -1.58301162, 12.45844036, -0.2328519, 0.0536628573, -5.34372929, 9.35561752, -2.15463427),
    HELIUM(10.59136372, -1.52697125, 0.0218892432, -17.3791485, 1.99019765, 19.13183426, -3.87345716, 52.39042),
    MOLECULAR_HYDROGEN(
            7.61552567, -1.31152238, 1.0876703, -0.0858478684, 0.60307406, 5.01125522, 9.07403916, 1.92416429);

    /** The range of ln T in which the fit is used. Both ends fall between two pieces of a table. */
    private static final double COLDEST = 4.5;

    private static final double HOTTEST = 11.5;

    @SuppressWarnings("ImmutableEnumChecker") // never written
    private final double[] c;

    Bruno(double... coefficients) {
        c = coefficients;
    }

    @Override
    public double crossSection(double electronTemperature) {
        double x = Math.log(Require.positive("electron temperature", electronTemperature, "K"));
        double inside = Math.max(COLDEST, Math.min(HOTTEST, x));
        double exponent = x == inside ? 0 : Math.log(fit(inside + 1e-5) / fit(inside - 1e-5)) / 2e-5;
        return Math.PI * 1e-20 * fit(inside) * Math.exp(exponent * (x - inside));
    }

    /** The cross-section over π, in Å², at x = ln T. */
    private double fit(double x) {
        double step = c[2] * Math.pow(x, c[4]) / (1 + Math.exp(-2 * (x - c[0]) / c[1]));
        double fromDip = (x - c[6]) / c[7];
        return step + c[5] * Math.exp(-fromDip * fromDip) + c[3];
    }
}
