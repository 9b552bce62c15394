package org.corad.reduced.internal.distribution;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.kinetics.LevelGroup;
import org.corad.reduced.GroupedModel;

/**
 * The maximum-entropy distribution over one group's levels. Immutable.
 *
 * <p>A level's height is its energy within the group, from 0 to 1, and its depth is 1 less that. Its fraction of the
 * atoms goes as {@code g exp(-steepness height)}, where the steepness is β times the group's width. The two species of
 * a group with a temperature are the sums of the populations times depth (low) and times height (high). In a group that
 * is not split all heights are 0. Arrays that methods fill are indexed by the atom's levels.
 */
public final class Distribution {
    /** Beyond this ratio of the two species, only the two outermost energies hold atoms. */
    private static final double LEAST_RATIO = 1e-200;

    /** After a Newton step this short, the remaining error is below rounding. */
    private static final double LAST_STEP = 1e-7;

    public final int[] levels;
    public final int species;
    public final boolean hasTemperature;

    /** The index of the group's first superlevel: see {@link Partition}. */
    public final int superlevel;

    /** Whether it has a second superlevel, so that collisions trade the levels' true energies. */
    public final boolean isSplit;

    public final double lowestEnergy;
    public final double width;
    public final double totalWeight;
    public final double[] weights;
    public final double[] heights;
    public final double[] depths;

    private final double[] energies;
    private final LogTable firstGuess = new LogTable(1, 7, (ratio, out) -> out[0] = solve(ratio, 0, newFractions()));

    Distribution(Atom atom, LevelGroup group, int superlevel, boolean isSplit) {
        this.superlevel = superlevel;
        this.isSplit = isSplit;
        levels = group.levels().stream().mapToInt(Integer::intValue).toArray();
        species = group.firstSpecies();
        hasTemperature = group.hasTemperature();
        energies = Arrays.stream(levels).mapToDouble(atom::energy).toArray();
        weights = Arrays.stream(levels).mapToDouble(atom::weight).toArray();
        totalWeight = Arrays.stream(weights).sum();
        lowestEnergy = energies[0];
        double highest = energies[levels.length - 1];
        width = highest - lowestEnergy;
        heights = Arrays.stream(energies)
                .map(e -> isSplit ? (e - lowestEnergy) / width : 0)
                .toArray();
        depths = Arrays.stream(energies)
                .map(e -> isSplit ? (highest - e) / width : 1)
                .toArray();
    }

    /** Returns an array long enough for this group's levels. */
    public double[] newFractions() {
        return new double[levels[levels.length - 1] + 1];
    }

    /** Returns each level's fraction at a β in 1/J, which may be infinite. */
    public double[] fractions(double beta) {
        double[] fractions = newFractions();
        double total = weigh(hasTemperature ? beta * width : 0, fractions);
        for (int level : levels) {
            fractions[level] /= total;
        }
        return fractions;
    }

    public double meanEnergy(double beta) {
        double[] fractions = fractions(beta);
        double above = 0;
        for (int m = 0; m < levels.length; m++) {
            above += fractions[levels[m]] * (energies[m] - lowestEnergy);
        }
        return Math.min(lowestEnergy + above, energies[levels.length - 1]);
    }

    /** Spreads this group's species in a model's state. */
    public double spread(double[] state, double[] populations, double[] perLow, double[] perHigh) {
        return spread(state[species], hasTemperature ? state[species + 1] : 0, populations, perLow, perHigh);
    }

    /**
     * Writes the populations that two densities stand for, and their derivatives with respect to each, and returns β.
     * A group without a temperature ignores {@code high}. {@link GroupedModel} gives the rules at the edges.
     */
    public double spread(double low, double high, double[] populations, double[] perLow, double[] perHigh) {
        double ratio = high / low;
        double steepness = 0;
        if (!hasTemperature) {
            for (int m = 0; m < levels.length; m++) {
                perLow[levels[m]] = weights[m] / totalWeight;
                perHigh[levels[m]] = 0;
                populations[levels[m]] = low * perLow[levels[m]];
            }
        } else if (ratio > LEAST_RATIO && ratio < 1 / LEAST_RATIO) {
            steepness = solve(ratio, firstGuess.value(0, Math.max(1e-26, Math.min(1e26, ratio))), populations);
            scale(low + high, populations, perLow, perHigh);
        } else if (low == 0 && high == 0) {
            weigh(0, populations);
            scale(0, populations, perLow, perHigh);
        } else {
            steepness = Math.abs(low) >= Math.abs(high)
                    ? crowd(heights, ratio, perLow, perHigh)
                    : -crowd(depths, low / high, perHigh, perLow);
            for (int level : levels) {
                populations[level] = low * perLow[level] + high * perHigh[level];
            }
        }
        return steepness == 0 ? 0 : steepness / width;
    }

    /** Writes unnormalised fractions, with the exponent counted from the fuller end, and returns their sum. */
    private double weigh(double steepness, double[] fractions) {
        double[] distances = steepness >= 0 ? heights : depths;
        double decay = Math.min(Math.abs(steepness), Double.MAX_VALUE);
        double total = 0;
        for (int m = 0; m < levels.length; m++) {
            fractions[levels[m]] = weights[m] * Math.exp(-decay * distances[m]);
            total += fractions[levels[m]];
        }
        return total;
    }

    /** Newton's method on ln(high/low), kept inside a bracket. Leaves unnormalised fractions; returns the steepness. */
    private double solve(double ratio, double guess, double[] fractions) {
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        double steepness = guess;
        for (int iteration = 0; iteration < 300; iteration++) {
            double total = weigh(steepness, fractions);
            double height = mean(heights, fractions) / total;
            double depth = mean(depths, fractions) / total;
            double excess = Math.log(height / depth / ratio);
            double step = excess * height * depth * total / spreadOfHeights(fractions, height, depth);
            if (Math.abs(step) < LAST_STEP) {
                for (int m = 0; m < levels.length; m++) {
                    fractions[levels[m]] *= 1 - step * (heights[m] * depth - depths[m] * height);
                }
                return steepness + step;
            }
            if (Math.abs(excess) < 4e-15 || above - below < 1e-15 * Math.abs(steepness)) {
                return steepness;
            }
            below = excess > 0 ? steepness : below;
            above = excess > 0 ? above : steepness;
            double next = steepness + step;
            boolean isSlow = iteration > 12 && iteration % 2 == 0;
            steepness = next > below && next < above && !isSlow ? next : between(below, above);
        }
        throw new IllegalStateException("no group temperature gives the ratio " + ratio + " of high to low species");
    }

    /** Bisects a bracket that may be open or span many decades. */
    private static double between(double below, double above) {
        if (below < 0 && above > 0) {
            return 0;
        }
        double near = Math.min(Math.abs(below), Math.abs(above));
        double far = Math.max(Math.abs(below), Math.abs(above));
        return far > 4 * (near + 1) ? Math.copySign(2 * (near + 1), below + above) : (below + above) / 2;
    }

    /** Turns unnormalised fractions into the populations of so many atoms, with their derivatives. */
    private void scale(double atoms, double[] fractions, double[] perLow, double[] perHigh) {
        double height = mean(heights, fractions);
        double depth = mean(depths, fractions);
        double perTotal = 1 / (height + depth);
        height *= perTotal;
        depth *= perTotal;
        double perVariance = 1 / (spreadOfHeights(fractions, height, depth) * perTotal);
        for (int m = 0; m < levels.length; m++) {
            double fraction = fractions[levels[m]] * perTotal;
            double skew = fraction * perVariance * (heights[m] * depth - depths[m] * height);
            perLow[levels[m]] = fraction - skew * height;
            perHigh[levels[m]] = fraction + skew * depth;
            fractions[levels[m]] = atoms * fraction;
        }
    }

    /** The limit in which only one end's energy and the next hold atoms. Returns the size of the steepness. */
    private double crowd(double[] distances, double ratio, double[] perNear, double[] perFar) {
        double next = 1;
        for (double distance : distances) {
            next = distance > 0 ? Math.min(next, distance) : next;
        }
        double endWeight = 0;
        double nextWeight = 0;
        for (int m = 0; m < levels.length; m++) {
            endWeight += distances[m] == 0 ? weights[m] : 0;
            nextWeight += distances[m] == next ? weights[m] : 0;
        }
        for (int m = 0; m < levels.length; m++) {
            double ofEnd = distances[m] == 0 ? weights[m] / endWeight : 0;
            double ofNext = distances[m] == next ? weights[m] / nextWeight : 0;
            perNear[levels[m]] = ofEnd;
            perFar[levels[m]] = (ofNext - ofEnd * (1 - next)) / next;
        }
        return (Math.log(nextWeight * next / endWeight) - Math.log(Math.max(ratio, 0))) / next;
    }

    private double mean(double[] values, double[] fractions) {
        double sum = 0;
        for (int m = 0; m < levels.length; m++) {
            sum += fractions[levels[m]] * values[m];
        }
        return sum;
    }

    /** The sum of squares about the mean height, in a form that keeps its digits at both ends of the group. */
    private double spreadOfHeights(double[] fractions, double height, double depth) {
        double sum = 0;
        for (int m = 0; m < levels.length; m++) {
            double offset = heights[m] * depth - depths[m] * height;
            sum += fractions[levels[m]] * offset * offset;
        }
        return sum;
    }
}
