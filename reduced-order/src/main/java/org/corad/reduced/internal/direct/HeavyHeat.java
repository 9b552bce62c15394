package org.corad.reduced.internal.direct;

import org.corad.kinetics.StateLayout;
import org.corad.reduced.Closure;
import org.jspecify.annotations.Nullable;

/**
 * The heat that collisions in {@link Closure#UNIFORM} groups give the heavy particles, or mostly take from them.
 * Collisions leave the total energy alone, so they borrow its row to report that heat.
 */
public final class HeavyHeat {
    /** Between these heavy temperatures in K, the electrons take over. */
    private static final double COLD = 1000;

    private static final double WARM = 2000;

    private HeavyHeat() {}

    /** Passes a loss to the electrons as far as the heavy particles are cold, and clears the borrowed row. */
    public static void settle(StateLayout layout, double[] state, double[] sources, double @Nullable [] jacobian) {
        double chill = Math.max(0, Math.min(1, (WARM - state[layout.heavyTemperature()]) / (WARM - COLD)));
        double heat = Math.min(0, sources[layout.totalEnergy()]);
        double fraction = heat < 0 ? chill * chill * (3 - 2 * chill) : 0;
        sources[layout.electronEnergy()] += fraction * heat;
        sources[layout.totalEnergy()] = 0;
        if (jacobian != null) {
            int electronRow = layout.electronEnergy() * layout.size();
            int borrowedRow = layout.totalEnergy() * layout.size();
            for (int variable = 0; variable < layout.size(); variable++) {
                jacobian[electronRow + variable] += fraction * jacobian[borrowedRow + variable];
                jacobian[borrowedRow + variable] = 0;
            }
            jacobian[electronRow + layout.heavyTemperature()] -= 6 * chill * (1 - chill) / (WARM - COLD) * heat;
        }
    }
}
