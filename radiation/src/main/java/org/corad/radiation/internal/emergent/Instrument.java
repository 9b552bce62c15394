package org.corad.radiation.internal.emergent;

import java.util.function.UnaryOperator;
import org.corad.radiation.internal.numerics.Quadrature;
import org.corad.radiation.line.LineWidths;

/** Blurs a spectrum with a Gaussian. The spectrum is sampled for its own features, however coarse the wanted points. */
public final class Instrument {
    private static final double REACH_IN_SIGMAS = 6;
    private static final double CONTINUUM_SPACING = 0.002;
    private static final Quadrature RULE = Quadrature.gaussLegendre(3, 0, 1);

    private Instrument() {}

    public static double[] blur(double fwhm, double[] ascending, Sampling sampling, UnaryOperator<double[]> spectrum) {
        double sigma = Math.max(fwhm / LineWidths.FWHM_PER_SIGMA, 1e-12 * ascending[ascending.length - 1]);
        double reach = REACH_IN_SIGMAS * sigma;
        double[] at = sampling.across(ascending[0] - reach, ascending[ascending.length - 1] + reach, CONTINUUM_SPACING);
        double[] values = spectrum.apply(at);
        double[] blurred = new double[ascending.length];
        int first = 0;
        for (int i = 0; i < blurred.length; i++) {
            double centre = ascending[i];
            while (at[first + 1] <= centre - reach) {
                first++;
            }
            double sum = 0;
            double area = 0;
            for (int k = first; k < at.length - 1 && at[k] < centre + reach; k++) {
                double from = Math.max(at[k], centre - reach);
                double length = Math.min(at[k + 1], centre + reach) - from;
                int parts = (int) Math.ceil(length / sigma);
                for (int j = 0; j < 3 * parts; j++) {
                    int part = j / 3;
                    double wavelength = from + (part + RULE.nodes[j % 3]) * length / parts;
                    double x = (wavelength - centre) / sigma;
                    double weight = RULE.weights[j % 3] * length / parts * Math.exp(-x * x / 2);
                    double fraction = (wavelength - at[k]) / (at[k + 1] - at[k]);
                    sum += weight * (values[k] + fraction * (values[k + 1] - values[k]));
                    area += weight;
                }
            }
            blurred[i] = sum / area;
        }
        return blurred;
    }
}
