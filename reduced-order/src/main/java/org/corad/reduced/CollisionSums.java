package org.corad.reduced;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.kinetics.internal.CollisionStrengths;

/**
 * The strengths that {@link CollisionTable} interpolates, summed over the levels at one electron temperature.
 *
 * <p>Species and the ion are the rungs of a ladder, each at the lowest energy of its group. A {@link Closure#UNIFORM}
 * group has two rungs for its one species, low and high, to count its energy. A rung's occupancy y is its species'
 * density over its partition sum, counted from that energy. The flux from rung a to rung b is {@code n_e F(a,b) y(a)},
 * times the Boltzmann factor between the rungs if b is higher. F depends on the temperature and, in a group that has
 * one of its own, on the group's departure {@code y(high)/y(low)}. At departure 1 the group is at the electrons'
 * temperature and F is symmetric, which is detailed balance.
 */
final class CollisionSums {
    final double elasticCrossSection;

    private final Partition partition;
    private final double temperature;
    private final int rungs;

    /**
     * By level and rung: the rate coefficient into that rung, over the rungs' Boltzmann factor. Within a level's own
     * group, the high rung's entry is the net gain in height.
     */
    private final double[][] arrivals;

    CollisionSums(Partition partition, double temperature, double[] strengths) {
        this.partition = partition;
        this.temperature = temperature;
        Atom atom = partition.atom;
        int continuum = atom.levelCount();
        double beta = 1 / (BOLTZMANN * temperature);
        rungs = partition.rungs;
        elasticCrossSection = strengths[strengths.length - 1];
        arrivals = new double[continuum + 1][rungs];
        for (Distribution from : partition.distributions) {
            for (int m = 0; m < from.levels.length; m++) {
                int level = from.levels[m];
                for (Distribution to : partition.distributions) {
                    addArrivals(from, m, to, strengths);
                }
                double strength = strengths[CollisionStrengths.index(level, continuum)];
                arrivals[level][rungs - 1] =
                        strength / from.weights[m] * Math.exp(beta * (atom.energy(level) - from.lowestEnergy));
                arrivals[continuum][from.rung] += strength * from.depths[m];
                arrivals[continuum][from.rung + 1] += strength * from.heights[m];
            }
        }
    }

    /** Returns the partition sum of a group's low species (side 0) or high species (side 1) at a temperature in K. */
    static double partitionSum(Distribution group, int side, double temperature) {
        double steepness = group.width / (BOLTZMANN * temperature);
        double sum = 0;
        for (int m = 0; m < group.levels.length; m++) {
            sum += (side == 0 ? group.depths[m] : group.heights[m])
                    * group.weights[m]
                    * Math.exp(-steepness * group.heights[m]);
        }
        return sum;
    }

    /** Returns F from each plain rung to every other rung, row by row. */
    double[] plainStrengths() {
        double[] strengths = new double[(rungs - 2 * partition.thermal.length) * (rungs - 1)];
        int row = 0;
        for (Distribution group : partition.distributions) {
            if (!group.hasTemperature) {
                addUniform(group, strengths, row);
                row += (group.isSplit ? 2 : 1) * (rungs - 1);
            }
        }
        addRow(rungs - 1, 1, arrivals[arrivals.length - 1], strengths, row);
        return strengths;
    }

    /**
     * Returns F from a group's two rungs to every other rung, row by row. Between the two it is the net flux over the
     * difference in occupancy: the gross flux, among the highest levels, is larger by many orders.
     */
    double[] thermalStrengths(Distribution group, double departure) {
        double lowSum = partitionSum(group, 0, temperature);
        double highSum = partitionSum(group, 1, temperature);
        double[] populations = group.newShares();
        double[] perHigh = group.newShares();
        group.spread(lowSum, departure * highSum, populations, group.newShares(), perHigh);
        double[] strengths = new double[2 * (rungs - 1)];
        int low = group.rung;
        boolean isBalanced = Math.abs(departure - 1) < 1e-9;
        double within = 0;
        for (int m = 0; m < group.levels.length; m++) {
            int level = group.levels[m];
            addRow(low, populations[level] * group.depths[m], arrivals[level], strengths, 0);
            addRow(low + 1, populations[level] * group.heights[m] / departure, arrivals[level], strengths, rungs - 1);
            within += arrivals[level][low + 1]
                    * (isBalanced ? -perHigh[level] * highSum : populations[level] / (1 - departure));
        }
        strengths[low] = within;
        strengths[rungs - 1 + low] = within;
        return strengths;
    }

    /** Between a uniform group's two rungs, the net flux is all put on the way up. */
    private void addUniform(Distribution group, double[] strengths, int at) {
        for (int m = 0; m < group.levels.length; m++) {
            double[] rates = arrivals[group.levels[m]];
            addRow(group.rung, group.weights[m] * group.depths[m], rates, strengths, at);
            if (group.isSplit) {
                addRow(group.rung + 1, group.weights[m] * group.heights[m], rates, strengths, at + rungs - 1);
                strengths[at + group.rung] += group.weights[m] * group.heights[m] * rates[group.rung + 1];
            }
        }
    }

    private void addRow(int from, double atoms, double[] rates, double[] strengths, int at) {
        for (int to = 0; to < rungs - 1; to++) {
            strengths[at + to] += atoms * rates[to < from ? to : to + 1];
        }
    }

    private void addArrivals(Distribution from, int member, Distribution to, double[] strengths) {
        Atom atom = partition.atom;
        int level = from.levels[member];
        double rungGap = Math.max(0, to.lowestEnergy - from.lowestEnergy);
        for (int n = 0; n < to.levels.length; n++) {
            int target = to.levels[n];
            if (target == level) {
                continue;
            }
            double exponent = rungGap - Math.max(0, atom.energy(target) - atom.energy(level));
            double rate = strengths[CollisionStrengths.index(Math.min(level, target), Math.max(level, target))]
                    / from.weights[member]
                    * Math.exp(exponent / (BOLTZMANN * temperature));
            if (to.rung == from.rung) {
                arrivals[level][to.rung + 1] += rate * (to.heights[n] - from.heights[member]);
            } else {
                arrivals[level][to.rung] += rate * to.depths[n];
                arrivals[level][to.rung + 1] += rate * to.heights[n];
            }
        }
    }
}
