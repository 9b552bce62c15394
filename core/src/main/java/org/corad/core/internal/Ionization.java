package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Element;
import org.corad.core.thermo.Saha;

/** Saha's equation, for any number of stages. It works in logarithms, so that nothing overflows in cold gas. */
public final class Ionization {
    private Ionization() {}

    /** The logarithm of {@code n_e n_ion / n} in 1/m³, for particles of a weight or partition function, bound by J. */
    public static double logConstant(Element element, double weight, double binding, double temperature) {
        return -binding / (BOLTZMANN * temperature) - Math.log(weight * Saha.volume(element, temperature));
    }

    /**
     * Turns a chain's ratios into its fractions, which add up to 1. Allocates nothing.
     *
     * @param stages from {@code first} up to {@code end}, the logarithm of each stage's density over that of the stage
     *     before it; the first entry is not read
     */
    public static void toFractions(double[] stages, int first, int end) {
        stages[first] = 0;
        double largest = 0;
        for (int i = first + 1; i < end; i++) {
            stages[i] += stages[i - 1];
            largest = Math.max(largest, stages[i]);
        }
        double sum = 0;
        for (int i = first; i < end; i++) {
            stages[i] = Math.exp(stages[i] - largest);
            sum += stages[i];
        }
        for (int i = first; i < end; i++) {
            stages[i] /= sum;
        }
    }
}
