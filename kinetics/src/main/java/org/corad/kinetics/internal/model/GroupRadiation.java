package org.corad.kinetics.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.corad.core.atom.Atom;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateLayout;

/** What radiation adds to the sources of groups: the moments of what it does to their levels. One thread owns it. */
public final class GroupRadiation {
    private final StateLayout layout;
    private final int levels;
    private final RadiativeTerms radiative;

    /** By level: the first species of its group, and how an atom in it counts there and in the next species. */
    private final int[] species;

    private final double[] depths;
    private final double[] heights;

    /** By species: whether it is the second of a group's two. */
    private final boolean[] isHigh;

    private final double[] levelState;
    private final double[] direction;
    private final double[] byLevel;

    /**
     * Makes scratch for the levels of an atom, which may be merged ones.
     *
     * @param groupOf the group of each level
     */
    public GroupRadiation(Atom atom, List<Species> carriers, IntFunction<LevelGroup> groupOf) {
        layout = new StateLayout(carriers.size());
        levels = atom.levelCount();
        radiative = new RadiativeTerms(atom);
        species = new int[levels];
        depths = new double[levels];
        heights = new double[levels];
        isHigh = new boolean[carriers.size()];
        for (int level = 0; level < levels; level++) {
            LevelGroup group = groupOf.apply(level);
            species[level] = group.firstSpecies();
            depths[level] = 1;
            if (group.hasTemperature()) {
                double lowest = carriers.get(species[level]).energy();
                double highest = carriers.get(species[level] + 1).energy();
                depths[level] = (highest - atom.energy(level)) / (highest - lowest);
                heights[level] = (atom.energy(level) - lowest) / (highest - lowest);
                isHigh[species[level] + 1] = true;
            }
        }
        levelState = new double[new StateLayout(levels).size()];
        direction = new double[levels];
        byLevel = new double[levelState.length];
    }

    /** Returns the group that holds a level. */
    public static LevelGroup groupOf(List<LevelGroup> groups, int level) {
        return groups.stream()
                .filter(group -> group.levels().contains(level))
                .findFirst()
                .orElseThrow();
    }

    /** Sums a quantity by level into the bound species. */
    public void project(double[] values, double[] bySpecies) {
        Arrays.fill(bySpecies, 0, layout.ions(), 0);
        addToSpecies(values, 1, bySpecies, 0, 1);
    }

    /** Adds the sources at a model's state, whose levels have the given populations. */
    public void addSources(double[] state, double[] populations, RadiativeRates light, double[] sources) {
        System.arraycopy(populations, 0, levelState, 0, levels);
        System.arraycopy(state, layout.ions(), levelState, levels, levelState.length - levels);
        Arrays.fill(byLevel, 0);
        radiative.addSources(levelState, light, byLevel);
        addMoments(1, sources, 0, 1);
    }

    /**
     * Adds the Jacobian of the sources that were just added. Light acts linearly, so a column is the source of the populations'
     * derivatives.
     *
     * @param perLow by level, the derivative of its population by the first species of its group
     * @param perHigh the same by the second
     */
    public void addJacobian(double[] perLow, double[] perHigh, RadiativeRates light, double[] jacobian) {
        int size = layout.size();
        for (int s = 0; s < isHigh.length; s++) {
            double[] slopes = isHigh[s] ? perHigh : perLow;
            int first = isHigh[s] ? s - 1 : s;
            for (int level = 0; level < levels; level++) {
                direction[level] = species[level] == first ? slopes[level] : 0;
            }
            Arrays.fill(byLevel, 0);
            radiative.addOfAtoms(direction, light, byLevel);
            addMoments(1, jacobian, s, size);
        }
        double ions = levelState[levels];
        double electrons = levelState[levels + 1];
        Arrays.fill(byLevel, 0);
        radiative.addOfPairs(1, false, byLevel);
        addMoments(electrons, jacobian, layout.ions(), size);
        addMoments(ions, jacobian, layout.electrons(), size);
        Arrays.fill(byLevel, 0);
        radiative.addOfPairs(1, true, byLevel);
        addMoments(ions * electrons, jacobian, layout.electronTemperature(), size);
    }

    private void addMoments(double factor, double[] out, int first, int stride) {
        addToSpecies(byLevel, factor, out, first, stride);
        for (int row = layout.ions(); row < layout.size(); row++) {
            out[first + row * stride] += factor * byLevel[levels + row - layout.ions()];
        }
    }

    private void addToSpecies(double[] values, double factor, double[] out, int first, int stride) {
        for (int level = 0; level < levels; ) {
            int group = species[level];
            double low = 0;
            double high = 0;
            do {
                low += values[level] * depths[level];
                high += values[level] * heights[level];
                level++;
            } while (level < levels && species[level] == group);
            out[first + group * stride] += factor * low;
            if (high != 0) {
                out[first + (group + 1) * stride] += factor * high;
            }
        }
    }
}
