package org.corad.kinetics.lxcat;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A cross-section in m² against energy in J: straight between its points, 0 before the first, and falling as 1/E beyond
 * the last. Immutable.
 */
final class CrossSectionTable implements Serializable {
    private static final long serialVersionUID = 1;

    /** A jump is a ramp this wide, relative to its energy. */
    static final double JUMP = 1e-7;

    final double[] energies;
    final double[] areas;

    /** The energies must rise. */
    CrossSectionTable(double[] energies, double[] areas) {
        this.energies = energies;
        this.areas = areas;
    }

    /** Returns a function's values at some energies, which may be in any order and repeat. */
    static CrossSectionTable sampled(DoubleStream energies, DoubleUnaryOperator area) {
        double[] points = energies.sorted().distinct().toArray();
        return new CrossSectionTable(points, Arrays.stream(points).map(area).toArray());
    }

    double at(double energy) {
        int found = Arrays.binarySearch(energies, energy);
        int above = -found - 1;
        if (found >= 0 || above == 0) {
            return found >= 0 ? areas[found] : 0;
        }
        if (above == energies.length) {
            return areas[above - 1] * energies[above - 1] / energy;
        }
        double place = (energy - energies[above - 1]) / (energies[above] - energies[above - 1]);
        return areas[above - 1] * (1 - place) + areas[above] * place;
    }

    double lastEnergy() {
        return energies[energies.length - 1];
    }

    /** Returns the part from a threshold up, moved so that it starts at another energy. */
    CrossSectionTable from(double threshold, double start) {
        DoubleStream above = Arrays.stream(energies).filter(energy -> energy > threshold);
        return sampled(
                DoubleStream.concat(DoubleStream.of(start), above.map(energy -> energy - threshold + start)),
                energy -> at(Math.max(energy - start + threshold, energy > start ? energies[0] : 0)));
    }

    CrossSectionTable plus(CrossSectionTable other) {
        return sampled(
                DoubleStream.concat(Arrays.stream(energies), Arrays.stream(other.energies)),
                energy -> at(energy) + other.at(energy));
    }
}
