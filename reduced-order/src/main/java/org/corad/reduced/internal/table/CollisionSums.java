package org.corad.reduced.internal.table;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.kinetics.internal.model.CollisionStrengths;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;

/**
 * The strengths that {@link CollisionTable} interpolates, summed over the levels at one temperature.
 *
 * <p>Each superlevel of the {@link Partition} stands at the lowest energy of its group. Its occupancy y is its species'
 * density over its partition sum, counted from that energy. The flux from superlevel a to superlevel b is {@code n_e
 * F(a,b) y(a)}, times the Boltzmann factor between the superlevels if b is higher. F depends on the temperature and, in
 * a group that has one of its own, on the group's departure {@code y(high)/y(low)}. At departure 1 the group is at the
 * electrons' temperature and F is symmetric, which is detailed balance.
 */
final class CollisionSums {
    final double elasticCrossSection;

    private final Partition partition;
    private final CollisionStrengths pairs;
    private final double temperature;
    private final int superlevels;

    /**
     * By level and superlevel: the rate coefficient into that superlevel, over the superlevels' Boltzmann factor.
     * Within a level's own group, the high superlevel's entry is the net gain in height.
     */
    private final double[][] arrivals;

    /** By level, from the lowest energy of its group. The table ends before a group's exponents could overflow. */
    private final double[] boltzmannFactors;

    /** By superlevel of a group with a temperature. */
    private final double[] partitionSums;

    CollisionSums(Partition partition, CollisionStrengths pairs, double temperature, double[] strengths) {
        this.partition = partition;
        this.pairs = pairs;
        this.temperature = temperature;
        Atom atom = partition.atom;
        int continuum = atom.levelCount();
        double beta = 1 / (BOLTZMANN * temperature);
        superlevels = partition.superlevels;
        elasticCrossSection = strengths[strengths.length - 1];
        arrivals = new double[continuum + 1][superlevels];
        boltzmannFactors = new double[continuum];
        for (Distribution group : partition.distributions) {
            for (int level : group.levels) {
                boltzmannFactors[level] = Math.exp(-beta * (atom.energy(level) - group.lowestEnergy));
            }
        }
        partitionSums = new double[superlevels];
        for (Distribution group : partition.thermal) {
            partitionSums[group.superlevel] = partitionSum(group, 0, temperature);
            partitionSums[group.superlevel + 1] = partitionSum(group, 1, temperature);
        }
        for (Distribution from : partition.distributions) {
            for (int m = 0; m < from.levels.length; m++) {
                int level = from.levels[m];
                for (Distribution to : partition.distributions) {
                    addArrivals(from, m, to, strengths);
                }
                double strength = pairs.of(level, continuum, strengths);
                arrivals[level][superlevels - 1] = strength / (from.weights[m] * boltzmannFactors[level]);
                arrivals[continuum][from.superlevel] += strength * from.depths[m];
                arrivals[continuum][from.superlevel + 1] += strength * from.heights[m];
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

    /** Returns F from each plain superlevel to every other superlevel, row by row. */
    double[] plainStrengths() {
        double[] strengths = new double[(superlevels - 2 * partition.thermal.length) * (superlevels - 1)];
        int row = 0;
        for (Distribution group : partition.distributions) {
            if (!group.hasTemperature) {
                addUniform(group, strengths, row);
                row += (group.isSplit ? 2 : 1) * (superlevels - 1);
            }
        }
        addRow(superlevels - 1, 1, arrivals[arrivals.length - 1], strengths, row);
        return strengths;
    }

    /**
     * Returns F from a group's two superlevels to every other superlevel, row by row. Between the two it is the net
     * flux over the difference in occupancy: the gross flux, among the highest levels, is larger by many orders.
     */
    double[] thermalStrengths(Distribution group, double departure) {
        double lowSum = partitionSums[group.superlevel];
        double highSum = partitionSums[group.superlevel + 1];
        double[] populations = group.newFractions();
        double[] perHigh = group.newFractions();
        group.spread(lowSum, departure * highSum, populations, group.newFractions(), perHigh);
        double[] strengths = new double[2 * (superlevels - 1)];
        int low = group.superlevel;
        boolean isBalanced = Math.abs(departure - 1) < 1e-9;
        double within = 0;
        for (int level : group.levels) {
            within += arrivals[level][low + 1] * (isBalanced ? -perHigh[level] * highSum : populations[level]);
        }
        within /= isBalanced ? 1 : 1 - departure;
        // The sums stay in registers, since most of a table's time is spent here.
        for (int k = 0; k < superlevels - 1; k++) {
            int to = k < low ? k : k + 1;
            double ofLow = 0;
            double ofHigh = 0;
            for (int m = 0; m < group.levels.length && k != low; m++) {
                double[] rates = arrivals[group.levels[m]];
                ofLow += populations[group.levels[m]] * group.depths[m] * rates[to];
                ofHigh += populations[group.levels[m]] * group.heights[m] * rates[to];
            }
            strengths[k] = ofLow;
            strengths[superlevels - 1 + k] = ofHigh / departure;
        }
        strengths[low] = within;
        strengths[superlevels - 1 + low] = within;
        return strengths;
    }

    /** Between a uniform group's two superlevels, the net flux is all put on the way up. */
    private void addUniform(Distribution group, double[] strengths, int at) {
        for (int m = 0; m < group.levels.length; m++) {
            double[] rates = arrivals[group.levels[m]];
            addRow(group.superlevel, group.weights[m] * group.depths[m], rates, strengths, at);
            if (group.isSplit) {
                addRow(
                        group.superlevel + 1,
                        group.weights[m] * group.heights[m],
                        rates,
                        strengths,
                        at + superlevels - 1);
                strengths[at + group.superlevel] += group.weights[m] * group.heights[m] * rates[group.superlevel + 1];
            }
        }
    }

    private void addRow(int from, double atoms, double[] rates, double[] strengths, int at) {
        for (int to = 0; to < superlevels - 1; to++) {
            strengths[at + to] += atoms * rates[to < from ? to : to + 1];
        }
    }

    private void addArrivals(Distribution from, int member, Distribution to, double[] strengths) {
        Atom atom = partition.atom;
        int level = from.levels[member];
        double superlevelGap = Math.max(0, to.lowestEnergy - from.lowestEnergy);
        double beta = 1 / (BOLTZMANN * temperature);
        double downward = Math.exp(beta * superlevelGap) / from.weights[member];
        double upward = Math.exp(beta * (superlevelGap - to.lowestEnergy + atom.energy(level))) / from.weights[member];
        for (int n = 0; n < to.levels.length; n++) {
            int target = to.levels[n];
            if (target == level) {
                continue;
            }
            double rate = target > level
                    ? pairs.of(level, target, strengths) * (upward * boltzmannFactors[target])
                    : pairs.of(target, level, strengths) * downward;
            if (to.superlevel == from.superlevel) {
                arrivals[level][to.superlevel + 1] += rate * (to.heights[n] - from.heights[member]);
            } else {
                arrivals[level][to.superlevel] += rate * to.depths[n];
                arrivals[level][to.superlevel + 1] += rate * to.heights[n];
            }
        }
    }
}
