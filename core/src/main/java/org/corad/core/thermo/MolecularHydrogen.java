package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.corad.core.atom.Element;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;

/**
 * H2, with rotation and vibration in equilibrium at one temperature, and ortho and para in equilibrium too.
 *
 * <p>The five lowest levels are kept apart. The rest are lumped into eight, whose weights are fitted to the partition
 * function of Barklem and Collet, A&amp;A 588, A96 (2016), to 0.06% from 100 to 10,000 K. Being a sum over levels, it
 * gives a positive heat capacity at any temperature, and an energy and an entropy that agree with each other.
 */
public final class MolecularHydrogen {
    /** The energy in J that parts the lowest level into two ground-state atoms. */
    public static final double DISSOCIATION_ENERGY = 4.478007 * ELECTRON_VOLT;

    /** Each level's energy over k, from its wavenumber in 1/cm. */
    private static final double[] KELVINS = DoubleStream.of(
                    0, 118.49, 354.37, 705.52, 1168.8, 1800, 2700, 4500, 7000, 11_000, 16_500, 24_000, 34_000)
            .map(wavenumber -> 100 * wavenumber * HC / BOLTZMANN)
            .toArray();

    private static final double[] WEIGHTS = {
        0.25, 2.25, 1.25, 5.25, 2.25, 10.224, 5.0672, 44.341, 50.083, 201.79, 551.79, 636.43, 2497.4
    };

    /** The partition function, and the mean and the variance of the energy over kT. */
    private static final LogTable SUMS = new LogTable(3, 9, (temperature, sums) -> {
        Arrays.fill(sums, 0);
        for (int level = 0; level < KELVINS.length; level++) {
            double x = KELVINS[level] / temperature;
            double term = WEIGHTS[level] * Math.exp(-x);
            sums[0] += term;
            sums[1] += term * x;
            sums[2] += term * x * x;
        }
        double mean = sums[1] / sums[0];
        sums[1] = mean;
        sums[2] = sums[2] / sums[0] - mean * mean;
    });

    private MolecularHydrogen() {}

    /** Returns the partition function at a temperature in K, from the lowest level and without nuclear spin. */
    public static double partitionFunction(double temperature) {
        return sum(0, temperature);
    }

    /** Returns a molecule's mean energy of rotation and vibration in J, at a temperature in K. */
    public static double internalEnergy(double temperature) {
        return BOLTZMANN * temperature * sum(1, temperature);
    }

    /** Returns the derivative of {@link #internalEnergy} in J/K. */
    public static double internalHeatCapacity(double temperature) {
        return BOLTZMANN * sum(2, temperature);
    }

    /**
     * Returns the volume V in m³ for which equilibrium with ground-state atoms reads {@code n_H2 = n_H² V exp(D0/kT)}, at
     * a temperature in K.
     */
    public static double volume(double temperature) {
        double states = partitionFunction(temperature) / 4;
        double squaredLength = PLANCK * PLANCK / (Math.PI * Element.HYDROGEN.mass() * BOLTZMANN * temperature);
        return states * squaredLength * Math.sqrt(squaredLength);
    }

    private static double sum(int which, double temperature) {
        return SUMS.value(which, Require.positive("temperature", temperature, "K"));
    }
}
