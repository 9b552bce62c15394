package org.corad.radiation.slab;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;

/** A caller's {@link LevelBalance} at the points of an atmosphere, with its answers checked. */
record PointBalance(LevelBalance balance, Atmosphere atmosphere) {
    /** An empty level keeps this fraction, so that its relative change is defined. */
    static final double FLOOR = 1e-200;

    /** Returns the fraction of each level, then that of the ions. */
    double[] solve(int point, RadiativeRates rates) {
        double[] fractions = new double[rates.atom().levelCount() + 1];
        Arrays.fill(fractions, Double.NaN);
        balance.solve(atmosphere.temperature(point), atmosphere.electronDensity(point), rates, fractions);
        double sum = 0;
        for (int s = 0; s < fractions.length; s++) {
            if (!(fractions[s] >= 0)) {
                Require.nonNegative("the level balance's fraction " + s + " at point " + point, fractions[s], "");
            }
            sum += fractions[s];
        }
        Require.inRange("the sum of the level balance's fractions", sum, 1 - 1e-6, 1 + 1e-6, "");
        for (int s = 0; s < fractions.length; s++) {
            fractions[s] = Math.max(FLOOR, fractions[s] / sum);
        }
        return fractions;
    }
}
