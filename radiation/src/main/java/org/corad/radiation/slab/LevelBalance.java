package org.corad.radiation.slab;

import org.corad.core.light.RadiativeRates;

/**
 * Statistical equilibrium at one point, in a given light. With the kinetics module and a state-to-state model it is
 * {@code StatisticalEquilibrium.of(model).newWorkspace()::solve}. A solve calls it from one thread.
 */
@FunctionalInterface
public interface LevelBalance {
    /**
     * Writes the steady fractions of the heavy particles, which sum to 1.
     *
     * @param electronTemperature in K
     * @param electronDensity in 1/m³
     * @param light valid during this call only
     * @param fractions receives the fraction of each level, then that of the ions
     */
    void solve(double electronTemperature, double electronDensity, RadiativeRates light, double[] fractions);
}
