package org.corad.radiation.line;

/** Whiting's fits to the Voigt profile, JQSRT 8, 1379 (1968). */
enum Whiting implements LineProfile {
    FIRST_FORM,
    SECOND_FORM;

    @Override
    public void values(double[] offsets, double gaussianFwhm, double lorentzianFwhm, double[] out) {
        LineWidths.check(offsets, gaussianFwhm, lorentzianFwhm, out);
        // Math.hypot would take longer than the few nodes of a reduced spectrum.
        double larger = Math.max(lorentzianFwhm / 2, gaussianFwhm);
        double ratio = Math.min(lorentzianFwhm / 2, gaussianFwhm) / larger;
        double width = lorentzianFwhm / 2 + larger * Math.sqrt(1 + ratio * ratio);
        double r = lorentzianFwhm / width;
        double peak = 1 / (width * (1.065 + r * (0.447 + 0.058 * r)));
        double correction = this == SECOND_FORM ? 0.016 * r * (1 - r) : 0;
        // Past this square of x the Gaussian is lost in the rounding of the Lorentzian.
        double gaussianEnd = r > 1e-8 ? 22 : 270;
        double inverseWidth = 1 / width;
        for (int k = 0; k < offsets.length; k++) {
            double x = Math.abs(offsets[k]) * inverseWidth;
            double square = x * x;
            double power = square * Math.sqrt(Math.sqrt(x));
            double value = r / (1 + 4 * square) - correction / (1 + 0.1 * power);
            if (square < gaussianEnd) {
                value += (1 - r) * Math.exp(-2.772 * square);
            }
            if (power < 100) {
                value += correction * Math.exp(-0.4 * power);
            }
            out[k] = peak * value;
        }
    }

    @Override
    public String toString() {
        return this == SECOND_FORM ? "Whiting" : "Whiting, first form";
    }
}
