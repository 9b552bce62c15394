package org.corad.kinetics.internal.mixture;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.thermo.MolecularHydrogen;

/** The temperature of heavy particles among which some are H2, whose heat capacity is not constant. */
public final class MolecularHeat {
    /** More than the heat capacity of rotation and vibration ever is. */
    private static final double MOST_CAPACITY = 3 * BOLTZMANN;

    private MolecularHeat() {}

    /**
     * Solves {@code capacity T + molecules internalEnergy(T) = heat} for T in K, with all three in any one scale. Heat
     * that gives no temperature in the tables' range is divided by the capacity alone.
     */
    public static double temperature(double heat, double capacity, double molecules) {
        double high = heat / capacity;
        if (!(molecules > 0 && high > 1 && high < 1e20)) {
            return high;
        }
        double low = heat / (capacity + molecules * MOST_CAPACITY);
        double temperature = heat / (capacity + molecules * BOLTZMANN);
        for (int k = 0; k < 100; k++) {
            double surplus = capacity * temperature + molecules * MolecularHydrogen.internalEnergy(temperature) - heat;
            double step = surplus / (capacity + molecules * MolecularHydrogen.internalHeatCapacity(temperature));
            if (Math.abs(step) <= 1e-8 * temperature) {
                return temperature - step;
            }
            low = surplus < 0 ? temperature : low;
            high = surplus < 0 ? high : temperature;
            temperature = temperature - step > low && temperature - step < high ? temperature - step : (low + high) / 2;
        }
        return temperature;
    }
}
