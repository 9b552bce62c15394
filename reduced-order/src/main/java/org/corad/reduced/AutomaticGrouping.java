package org.corad.reduced;

import java.math.BigDecimal;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.internal.search.GroupingSearch;

/**
 * The smallest grouping that a search found to match the state-to-state model on some sample problems, with the errors
 * it measured. They hold for problems like the samples, and promise nothing for others. Immutable.
 *
 * <p>The search goes through partitions into runs of neighbouring levels, with or without a temperature, in order of
 * their number of unknowns. At each number it tries MEL, and the refinements of the best smaller partitions. It stops
 * at the first that meets the tolerance. It does not try every partition, but never needs more unknowns than MEL(k)
 * does.
 */
public final class AutomaticGrouping implements Grouping {
    /** The smallest tolerance, which is that of the tables. */
    public static final double LEAST_TOLERANCE = 1e-4;

    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final double tolerance;
    private final List<Group> groups;
    private final double ionizationError;
    private final double temperatureError;
    private final int trials;

    private AutomaticGrouping(Atom atom, double tolerance, GroupingSearch search) {
        this.atom = atom;
        this.tolerance = tolerance;
        GroupingSearch.Trial found = search.run();
        groups = found.runs();
        ionizationError = found.ionizationError();
        temperatureError = found.temperatureError();
        trials = search.trials();
    }

    /** Searches with the ionizing and recombining histories of {@link SampleProblem#defaults}. */
    public static AutomaticGrouping search(Collisions collisions, double tolerance) {
        return search(collisions, tolerance, SampleProblem.defaults(collisions.atom()));
    }

    /**
     * Searches with the given problems.
     *
     * @param tolerance the largest error in ionization and in electron temperature, over their peaks, from 1e-4 to 1
     * @throws IllegalArgumentException if the full model fails on a problem, or no grouping meets the tolerance
     */
    public static AutomaticGrouping search(Collisions collisions, double tolerance, List<SampleProblem> problems) {
        Require.inRange("grouping tolerance", tolerance, LEAST_TOLERANCE, 1, "");
        Require.inRange("number of sample problems", problems.size(), 1, Integer.MAX_VALUE);
        return new AutomaticGrouping(
                collisions.atom(), tolerance, new GroupingSearch(collisions, tolerance, List.copyOf(problems)));
    }

    @Override
    public String name() {
        return "auto:" + BigDecimal.valueOf(tolerance).stripTrailingZeros().toPlainString();
    }

    @Override
    public List<Group> groups(Atom atom) {
        if (!atom.equals(this.atom)) {
            throw new IllegalArgumentException(name() + " was found for " + this.atom + ", and cannot group " + atom);
        }
        return groups;
    }

    /** Returns the largest error in ionization on any sample problem, over the full model's peak. */
    public double ionizationError() {
        return ionizationError;
    }

    /** Returns the largest error in electron temperature on any sample problem, over the full model's peak. */
    public double temperatureError() {
        return temperatureError;
    }

    /** Returns the number of partitions that were tried. */
    public int trials() {
        return trials;
    }
}
