package org.corad.core.light;

import java.util.function.DoubleUnaryOperator;
import org.corad.core.internal.Require;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A two-photon transition in a given light. The photons share the energy as those of hydrogen's 2s do, by the fit of
 * Nussbaumer and Schmutz, A&amp;A 138, 495 (1984). In black-body light the two rates keep detailed balance to rounding.
 */
public final class TwoPhoton {
    private static final int NODES = 32;

    /** The softer photon's fraction of the energy, and the fraction of decays that this node stands for. */
    private static final double[] FRACTIONS = new double[NODES];

    private static final double[] WEIGHTS = new double[NODES];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES, 0, 1);
        double total = 0;
        for (int k = 0; k < NODES; k++) {
            // Squaring crowds the nodes among the soft photons, of which thermal light has most.
            FRACTIONS[k] = 0.5 * rule.getPoint(k) * rule.getPoint(k);
            double w = FRACTIONS[k] * (1 - FRACTIONS[k]);
            double middle = Math.pow(4 * w, 0.8);
            WEIGHTS[k] = rule.getWeight(k) * rule.getPoint(k) * (w * (1 - middle) + 0.88 * Math.pow(w, 1.53) * middle);
            total += WEIGHTS[k];
        }
        for (int k = 0; k < NODES; k++) {
            WEIGHTS[k] /= total;
        }
    }

    private TwoPhoton() {}

    /**
     * Returns the decays per upper atom over Einstein's A: 1 without a field, and more where decays are induced.
     *
     * @param energy of the transition, in J
     * @param occupation the mean number of photons in a mode, as a function of the photon energy in J
     */
    public static double emission(double energy, DoubleUnaryOperator occupation) {
        return average(energy, occupation, 1);
    }

    /**
     * Returns the absorptions per lower atom over {@code A g_upper / g_lower}, with the arguments of {@link #emission}.
     */
    public static double absorption(double energy, DoubleUnaryOperator occupation) {
        return average(energy, occupation, 0);
    }

    private static double average(double energy, DoubleUnaryOperator occupation, double spontaneous) {
        Require.positive("transition energy", energy, "J");
        double sum = 0;
        for (int k = 0; k < NODES; k++) {
            double soft = Require.nonNegative("occupation", occupation.applyAsDouble(FRACTIONS[k] * energy), "");
            double hard = Require.nonNegative("occupation", occupation.applyAsDouble((1 - FRACTIONS[k]) * energy), "");
            sum += WEIGHTS[k] * (spontaneous + soft) * (spontaneous + hard);
        }
        return sum;
    }
}
