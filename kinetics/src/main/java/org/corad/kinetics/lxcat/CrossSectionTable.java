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

    static final CrossSectionTable ZERO = new CrossSectionTable(new double[] {1e-30}, new double[] {0});
    static final int MOST_POINTS = 20_000;

    /** A table of more points than this is thinned, by no more than the relative error below. */
    private static final int LONG = 5000;

    private static final double THINNING = 1e-4;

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

    /** Returns the part from a threshold up, moved so that it starts at another energy. */
    CrossSectionTable from(double threshold, double start) {
        DoubleStream above = Arrays.stream(energies).filter(energy -> energy > threshold);
        return sampled(
                DoubleStream.concat(DoubleStream.of(start), above.map(energy -> energy - threshold + start)),
                energy -> at(Math.max(energy - start + threshold, energy > start ? energies[0] : 0)));
    }

    /** Returns what is left after another cross-section is taken away, or 0 where that one is larger. */
    CrossSectionTable less(CrossSectionTable other) {
        return sampled(
                DoubleStream.concat(Arrays.stream(energies), Arrays.stream(other.energies))
                        .filter(energy -> energy >= energies[0]),
                energy -> Math.max(0, at(energy) - other.at(energy)));
    }

    /** Drops from a long table the points that a straight line between their neighbours passes through. */
    CrossSectionTable thinned() {
        if (energies.length <= LONG) {
            return this;
        }
        DoubleStream.Builder kept = DoubleStream.builder().add(energies[0]);
        int start = 0;
        // The slopes from the last point kept that pass near enough to all the points since.
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int k = 1; k < energies.length; k++) {
            double slope = (areas[k] - areas[start]) / (energies[k] - energies[start]);
            if (slope < least || slope > most) {
                start = k - 1;
                kept.add(energies[start]);
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
            double width = energies[k] - energies[start];
            least = Math.max(least, (areas[k] * (1 - THINNING) - areas[start]) / width);
            most = Math.min(most, (areas[k] * (1 + THINNING) - areas[start]) / width);
        }
        return sampled(kept.add(energies[energies.length - 1]).build(), this::at);
    }

    CrossSectionTable plus(CrossSectionTable other) {
        return sampled(
                DoubleStream.concat(Arrays.stream(energies), Arrays.stream(other.energies)),
                energy -> at(energy) + other.at(energy));
    }
}
