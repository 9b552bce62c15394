package org.corad.reduced.internal.table;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.thermo.Saha;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;

/** The constants of a partition's superlevels, of which the ion is the last. Do not change the arrays. */
final class Superlevels {
    final int ion;

    /** By group with a temperature: its low superlevel. */
    final int[] lows;

    // By superlevel: its species, its binding energy, its group's lowest energy in K, and its inverse weight.
    final int[] species;
    final double[] bindings;
    final double[] heights;
    final double[] inverseWeights;

    private final double unitVolume;

    Superlevels(Partition partition) {
        ion = partition.superlevels - 1;
        unitVolume = Saha.volume(partition.atom.element(), 1);
        lows = Arrays.stream(partition.thermal).mapToInt(g -> g.superlevel).toArray();
        species = new int[ion + 1];
        bindings = new double[ion + 1];
        heights = new double[ion + 1];
        inverseWeights = new double[ion + 1];
        for (Distribution group : partition.distributions) {
            for (int side = 0; side < (group.isSplit ? 2 : 1); side++) {
                int superlevel = group.superlevel + side;
                species[superlevel] = group.species + (group.hasTemperature ? side : 0);
                int end = group.levels[side * (group.levels.length - 1)];
                bindings[superlevel] = partition.atom.ionizationEnergy()
                        - (group.isSplit ? partition.atom.energy(end) : group.meanEnergy(0));
                heights[superlevel] = group.lowestEnergy / BOLTZMANN;
                inverseWeights[superlevel] = 1 / group.totalWeight;
            }
        }
        species[ion] = partition.layout.ions();
        heights[ion] = partition.atom.ionizationEnergy() / BOLTZMANN;
    }

    /** Returns the Boltzmann factor from the superlevel below, at an inverse temperature in 1/K. */
    double step(int upper, double coldness) {
        double rise = heights[upper] - heights[upper - 1];
        return rise == 0 ? 1 : Math.exp(-rise * coldness);
    }

    /** Returns the Saha volume in m³. */
    double volume(double coldness) {
        return unitVolume * coldness * Math.sqrt(coldness);
    }

    /** Returns the ratio of a group's high to its low density or occupancy, which is 1 in an empty group. */
    static double ratio(double low, double high) {
        return low == 0 && high == 0 ? 1 : high / low;
    }
}
