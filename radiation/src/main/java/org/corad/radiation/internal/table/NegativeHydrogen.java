package org.corad.radiation.internal.table;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;

import org.corad.radiation.Absorber;

/** The fits of John (1988), which take wavelengths in µm and give cm⁴/dyn per atom and electron pressure. */
public enum NegativeHydrogen implements Absorber {
    JOHN;

    private static final double THRESHOLD_MICRONS = 1.6419;
    private static final double SHORTEST_BOUND_FREE_MICRONS = 0.125;
    private static final double SHORTEST_FREE_FREE_MICRONS = 0.3645;
    private static final double SI_PER_CM4_PER_DYNE = 1e-3;
    private static final double[] DETACHMENT = {152.519, 49.534, -118.858, 92.536, -34.194, 4.982};

    /** By power of √θ from 3 to 7: the coefficients of λ², 1, 1/λ, and so on to 1/λ⁴. */
    private static final double[][] FREE_FREE = {
        {2483.346, 285.827, -2054.291, 2827.776, -1341.537, 208.952},
        {-3449.889, -1158.382, 8746.523, -11485.632, 5303.609, -812.939},
        {2200.040, 2427.719, -13651.105, 16755.524, -7510.494, 1132.738},
        {-696.271, -1841.400, 8624.970, -10051.530, 4400.067, -655.020},
        {88.283, 444.517, -1863.864, 2095.288, -901.788, 132.985}
    };

    @Override
    public double opacity(double wavelength, double groundDensity, double electronDensity, double temperature) {
        double microns = wavelength * 1e6;
        double coefficient = boundFree(microns, temperature) + freeFree(microns, temperature);
        return SI_PER_CM4_PER_DYNE * coefficient * groundDensity * electronDensity * BOLTZMANN * temperature;
    }

    private static double boundFree(double microns, double temperature) {
        if (microns >= THRESHOLD_MICRONS) {
            return 0;
        }
        double fitted = Math.max(microns, SHORTEST_BOUND_FREE_MICRONS);
        double root = Math.sqrt(1 / fitted - 1 / THRESHOLD_MICRONS);
        double series = 0;
        for (int n = DETACHMENT.length - 1; n >= 0; n--) {
            series = series * root + DETACHMENT[n];
        }
        double scaled = Math.sqrt(microns * fitted) * root;
        double kelvinMicrons = 1e6 * HC / BOLTZMANN;
        return 0.750e-18
                * scaled
                * scaled
                * scaled
                * series
                / (temperature * temperature * Math.sqrt(temperature))
                * Math.exp(kelvinMicrons / (THRESHOLD_MICRONS * Math.max(1400, temperature)))
                * (1 - Math.exp(-kelvinMicrons / (microns * temperature)));
    }

    private static double freeFree(double microns, double temperature) {
        double fitted = Math.max(microns, SHORTEST_FREE_FREE_MICRONS);
        double root = Math.sqrt(5040 / Math.max(1400, Math.min(10_080, temperature)));
        double x = 1 / fitted;
        double sum = 0;
        for (int n = FREE_FREE.length - 1; n >= 0; n--) {
            double[] c = FREE_FREE[n];
            sum = sum * root + c[0] * fitted * fitted + c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5])));
        }
        return 1e-29 * sum * root * root * root * (microns * x) * (microns * x);
    }

    @Override
    public String toString() {
        return "H-";
    }
}
