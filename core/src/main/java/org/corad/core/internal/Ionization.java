package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.PLANCK;

import org.corad.core.atom.Element;

/** Saha's equation, for any number of stages. It works in logarithms, so that nothing overflows in cold gas. */
public final class Ionization {
    private Ionization() {}

    /** The volume V in m³ of {@code n_level = n_e n_ion g_level V exp(binding/kT)}. */
    public static double volume(Element element, double temperature) {
        Require.positive("temperature", temperature, "K");
        double squaredLength = PLANCK * PLANCK / (2 * Math.PI * element.reducedMass() * BOLTZMANN * temperature);
        return squaredLength * Math.sqrt(squaredLength) / (2 * element.ionWeight());
    }

    /** The logarithm of {@code n_e n_ion / n} in 1/m³, for particles of a weight or partition function, bound by J. */
    public static double logConstant(Element element, double weight, double binding, double temperature) {
        return -binding / (BOLTZMANN * temperature) - Math.log(weight * volume(element, temperature));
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
