package org.corad.reduced.internal.direct;

import java.util.Arrays;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.model.CollisionStrengths;
import org.corad.kinetics.internal.model.CollisionTerm;
import org.corad.kinetics.internal.model.GroupRadiation;
import org.corad.kinetics.internal.model.LevelCollisions;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;
import org.jspecify.annotations.Nullable;

/** Direct sums: reconstructs every level, evaluates its sources and takes their moments. One thread owns it. */
public final class LevelMoments {
    private static final double ROUNDING = 1e-14;

    private final Partition partition;
    private final StateLayout layout;
    private final int levels;
    private final CollisionTerm collisional;
    private final GroupRadiation radiative;

    /** By level: its energy less its species', in groups without a temperature. */
    private final double[] untrackedEnergies;

    /**
     * By level: the source that takes back that energy, the electrons' or the {@link HeavyHeat} in its borrowed row.
     */
    private final int[] payers;

    private final double[] levelState;
    private final double[] levelSources;
    private final double[] perLow;
    private final double[] perHigh;
    private final double[] betas;
    private final double[] moments;
    private final double[] column;

    private final double[] reconstructed;
    private final double[] levelJacobian;

    public LevelMoments(Partition partition, CollisionStrengths strengths) {
        this.partition = partition;
        layout = partition.layout;
        levels = partition.atom.levelCount();
        collisional = new LevelCollisions(strengths);
        radiative = new GroupRadiation(
                partition.atom, partition.species, level -> GroupRadiation.groupOf(partition.groups, level));
        untrackedEnergies = new double[levels];
        payers = new int[levels];
        for (Distribution group : partition.distributions) {
            for (int level : group.levels) {
                double carried = partition.species.get(group.species).energy();
                untrackedEnergies[level] = group.hasTemperature ? 0 : partition.atom.energy(level) - carried;
                payers[level] = group.isSplit ? layout.totalEnergy() : layout.electronEnergy();
            }
        }
        int size = new StateLayout(levels).size();
        levelState = new double[size];
        levelSources = new double[size];
        perLow = new double[levels];
        perHigh = new double[levels];
        betas = new double[partition.distributions.length];
        moments = new double[layout.size()];
        column = new double[size];

        reconstructed = new double[layout.speciesCount()];
        Arrays.fill(reconstructed, Double.NaN);
        levelJacobian = new double[size * size];
    }

    public void populations(double[] state, double[] populations) {
        reconstruct(state);
        System.arraycopy(levelState, 0, populations, 0, levels);
    }

    public double beta(double[] state, int group) {
        reconstruct(state);
        return betas[group];
    }

    /** Does as {@link CollisionTerm#set}. */
    public void setCollisions(double[] state, double[] sources, double @Nullable [] jacobian) {
        load(state);
        if (jacobian == null) {
            collisional.set(levelState, levelSources, null);
        } else {
            collisional.set(levelState, levelSources, levelJacobian);
            Arrays.fill(jacobian, 0);
            differentiateCollisions(jacobian);
        }
        takeCollisionMoments(levelSources);
        System.arraycopy(moments, 0, sources, 0, moments.length);
    }

    /** Adds the sources of light, and their Jacobian if one is given. */
    public void addLight(double[] state, RadiativeRates light, double[] sources, double @Nullable [] jacobian) {
        reconstruct(state);
        radiative.addSources(state, levelState, light, sources);
        if (jacobian != null) {
            radiative.addJacobian(perLow, perHigh, light, jacobian);
        }
    }

    private void load(double[] state) {
        reconstruct(state);
        System.arraycopy(state, layout.ions(), levelState, levels, levelState.length - levels);
    }

    /** Spreads only the groups whose species have changed. */
    private void reconstruct(double[] state) {
        for (int k = 0; k < betas.length; k++) {
            Distribution group = partition.distributions[k];
            int low = group.species;
            int high = group.hasTemperature ? low + 1 : low;
            if (state[low] != reconstructed[low] || state[high] != reconstructed[high]) {
                reconstructed[low] = Double.NaN; // in case the spread fails halfway
                betas[k] = group.spread(state, levelState, perLow, perHigh);
                reconstructed[low] = state[low];
                reconstructed[high] = state[high];
            }
        }
    }

    private void takeCollisionMoments(double[] byLevel) {
        partition.projectSources(byLevel, moments);
        for (int level = 0; level < levels; level++) {
            moments[payers[level]] += byLevel[level] * untrackedEnergies[level];
        }
        restoreAtoms(byLevel);
    }

    /**
     * The levels of a group without a temperature are far from balance with each other, so their sources nearly cancel.
     * Atoms that are missing by no more than the rounding of that sum belong to that group.
     */
    private void restoreAtoms(double[] byLevel) {
        double surplus = 0;
        for (int species = 0; species <= layout.ions(); species++) {
            surplus += moments[species];
        }
        int roughest = 0;
        double largest = 0;
        for (Distribution group : partition.distributions) {
            double gross = 0;
            for (int m = 0; m < group.levels.length && group.levels.length > 1 && !group.hasTemperature; m++) {
                gross += Math.abs(byLevel[group.levels[m]]);
            }
            if (gross > largest) {
                largest = gross;
                roughest = group.species;
            }
        }
        moments[roughest] -= Math.abs(surplus) <= ROUNDING * largest ? surplus : 0;
    }

    /** The chain rule, one column of the grouped Jacobian at a time. */
    private void differentiateCollisions(double[] jacobian) {
        for (Distribution group : partition.distributions) {
            combineColumns(group.levels, perLow);
            addColumn(group.species, jacobian);
            if (group.hasTemperature) {
                combineColumns(group.levels, perHigh);
                addColumn(group.species + 1, jacobian);
            }
        }
        for (int variable = levels; variable < column.length; variable++) {
            for (int row = 0; row < column.length; row++) {
                column[row] = levelJacobian[row * column.length + variable];
            }
            addColumn(variable - levels + layout.ions(), jacobian);
        }
    }

    private void combineColumns(int[] members, double[] factors) {
        for (int row = 0; row < column.length; row++) {
            double sum = 0;
            for (int level : members) {
                sum += levelJacobian[row * column.length + level] * factors[level];
            }
            column[row] = sum;
        }
    }

    private void addColumn(int variable, double[] jacobian) {
        takeCollisionMoments(column);

        for (int row = 0; row < moments.length; row++) {
            jacobian[row * moments.length + variable] += moments[row];
        }
    }
}
