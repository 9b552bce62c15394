package org.corad.reduced.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateLayout;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;

/**
 * Checked groups in order of energy, and the species that carry them. Immutable.
 *
 * <p>Collisions see each species, and the ion, as one superlevel. A {@link Closure#UNIFORM} group is two superlevels
 * for its one species, low and high, to count its energy.
 */
public final class Partition {
    public final Atom atom;
    public final List<LevelGroup> groups;
    public final List<Species> species;
    public final StateLayout layout;

    /** The number of superlevels, the ion included. */
    public final int superlevels;

    /** Whether any group of several shells has {@link Closure#UNIFORM}. */
    public final boolean hasUniformGroups;

    /** One for each group. */
    public final Distribution[] distributions;

    /** Those of the groups that carry a temperature. */
    public final Distribution[] thermal;

    public Partition(Atom atom, List<Group> given) {
        this.atom = atom;
        check(atom, given);
        List<Group> sorted = given.stream()
                .sorted(Comparator.comparing(group -> group.levels().get(0)))
                .toList();
        List<LevelGroup> made = new ArrayList<>();
        List<Species> carriers = new ArrayList<>();
        distributions = new Distribution[sorted.size()];
        int superlevel = 0;
        for (int k = 0; k < distributions.length; k++) {
            List<Integer> levels = sorted.get(k).levels();
            int first = levels.get(0);
            int last = levels.get(levels.size() - 1);
            Closure closure = Shells.areOne(atom, first, last)
                    ? Closure.MEAN_ENERGY
                    : sorted.get(k).closure();
            boolean hasTemperature = closure == Closure.LINEAR;
            var group = new LevelGroup(name(atom, levels), levels, carriers.size(), hasTemperature);
            made.add(group);
            distributions[k] = new Distribution(atom, group, superlevel, closure != Closure.MEAN_ENERGY);
            superlevel += distributions[k].isSplit ? 2 : 1;
            if (hasTemperature) {
                carriers.add(new Species(group.name() + " low", atom.energy(first)));
                carriers.add(new Species(group.name() + " high", atom.energy(last)));
            } else {
                carriers.add(new Species(group.name(), distributions[k].meanEnergy(0)));
            }
        }
        superlevels = superlevel + 1;
        hasUniformGroups = Arrays.stream(distributions).anyMatch(d -> d.isSplit && !d.hasTemperature);
        groups = List.copyOf(made);
        species = List.copyOf(carriers);
        layout = new StateLayout(species.size());
        thermal = Arrays.stream(distributions).filter(d -> d.hasTemperature).toArray(Distribution[]::new);
    }

    /** Sums the first entries of an array, one a level, into the species. */
    public void project(double[] byLevel, double[] bySpecies) {
        for (Distribution group : distributions) {
            double low = 0;
            double high = 0;
            for (int m = 0; m < group.levels.length; m++) {
                low += byLevel[group.levels[m]] * group.depths[m];
                high += byLevel[group.levels[m]] * group.heights[m];
            }
            bySpecies[group.species] = group.hasTemperature ? low : low + high;
            if (group.hasTemperature) {
                bySpecies[group.species + 1] = high;
            }
        }
    }

    /** Turns the sources of the state-to-state model into those of the species. */
    public void projectSources(double[] byLevel, double[] sources) {
        project(byLevel, sources);
        System.arraycopy(byLevel, atom.levelCount(), sources, layout.ions(), layout.size() - layout.ions());
    }

    private static void check(Atom atom, List<Group> groups) {
        int[] owners = new int[atom.levelCount()];
        for (int number = 1; number <= groups.size(); number++) {
            List<Integer> levels = groups.get(number - 1).levels();
            if (levels.isEmpty()) {
                throw new IllegalArgumentException("group " + number + " is empty; each needs at least one level");
            }
            for (int level : levels) {
                Require.inRange("level index in group " + number, level, 0, owners.length - 1);
                if (owners[level] != 0) {
                    throw misplaced(atom, level, "in group " + owners[level] + " and again in group " + number);
                }
                owners[level] = number;
            }
        }
        for (int level = 0; level < owners.length; level++) {
            if (owners[level] == 0) {
                throw misplaced(atom, level, "in no group");
            }
        }
    }

    private static IllegalArgumentException misplaced(Atom atom, int level, String where) {
        return new IllegalArgumentException("level index " + level + " (labelled "
                + atom.levels().get(level).label() + ") is " + where + "; each level belongs in exactly one");
    }

    private static String name(Atom atom, List<Integer> levels) {
        String first = atom.levels().get(levels.get(0)).label();
        return levels.size() == 1
                ? first
                : first + ".."
                        + atom.levels().get(levels.get(levels.size() - 1)).label();
    }
}
