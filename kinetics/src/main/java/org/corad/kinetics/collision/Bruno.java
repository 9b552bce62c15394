package org.corad.kinetics.collision;

import org.corad.core.internal.Require;

/** Equation 19 of Bruno et al. (2010) for electrons on hydrogen atoms. */
enum Bruno implements MomentumTransfer {
    FIT;

    /** The range of ln T in which the fit is used. Both ends fall between two pieces of a table. */
    private static final double COLDEST = 4.5;

    private static final double HOTTEST = 11.5;

    @Override
    public double crossSection(double electronTemperature) {
        double x = Math.log(Require.positive("electron temperature", electronTemperature, "K"));
        double inside = Math.max(COLDEST, Math.min(HOTTEST, x));
        double exponent = x == inside ? 0 : Math.log(fit(inside + 1e-5) / fit(inside - 1e-5)) / 2e-5;
        return Math.PI * 1e-20 * fit(inside) * Math.exp(exponent * (x - inside));
    }

    /** The cross-section over π, in Å², at x = ln T. */
    private static double fit(double x) {
        double step = 12.45844036 * Math.pow(x, 0.0536628573) / (1 + Math.exp(2 * (x - 10.35291134) / 1.58301162));
        double fromDip = (x - 9.35561752) / 2.15463427;
        return step - 5.34372929 * Math.exp(-fromDip * fromDip) - 0.2328519;
    }
}
