package org.corad.reduced.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.Group;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.reduced.SampleProblem;
import org.corad.reduced.Trace;
import org.corad.reduced.internal.distribution.Shells;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The beam search behind {@link AutomaticGrouping}. */
public final class GroupingSearch {
    private static final Logger LOG = LoggerFactory.getLogger(GroupingSearch.class);

    /** How many partitions of each size are refined further. */
    private static final int BEAM = 2;

    /** A partition into runs of levels, and its errors on the sample problems. */
    public record Trial(List<Group> runs, double ionizationError, double temperatureError) {
        double error() {
            return Math.max(ionizationError, temperatureError);
        }
    }

    private final Collisions collisions;
    private final double tolerance;
    private final List<SampleProblem> problems;
    private final List<Trace> references = new ArrayList<>();
    private final Refinements refinements;
    private final int shells;
    private int trials;

    public GroupingSearch(Collisions collisions, double tolerance, List<SampleProblem> problems) {
        this.collisions = collisions;
        this.tolerance = tolerance;
        this.problems = problems;
        refinements = new Refinements(collisions.atom());
        shells = new Shells(collisions.atom()).count();
        StateToState full = StateToState.of(collisions);
        for (SampleProblem problem : problems) {
            references.add(problem.solve(full)
                    .orElseThrow(() -> new IllegalArgumentException("sample problem " + (references.size() + 1)
                            + " has no solution with the full model, so no grouping can be judged on it")));
        }
    }

    public Trial run() {
        Set<List<Group>> waiting = new LinkedHashSet<>();
        double least = Double.POSITIVE_INFINITY;
        int levels = collisions.atom().levelCount();
        for (int unknowns = Math.min(2, shells); unknowns <= levels; unknowns++) {
            List<Trial> best = new ArrayList<>();
            for (List<Group> runs : candidates(unknowns, waiting)) {
                Trial trial = measure(
                        runs,
                        best.size() < BEAM
                                ? Double.MAX_VALUE
                                : best.get(BEAM - 1).error());
                if (trial.error() <= tolerance) {
                    return trial;
                }
                best.add(trial);
                best.sort(Comparator.comparingDouble(Trial::error));
            }
            for (Trial kept : best.subList(0, Math.min(BEAM, best.size()))) {
                least = Math.min(least, kept.error());
                for (List<Group> finer : refinements.of(kept.runs)) {
                    // A cut can leave the size as it was, and would then lead nowhere.
                    waiting.addAll(Refinements.unknowns(finer) > unknowns ? List.of(finer) : refinements.of(finer));
                }
            }
        }
        throw new IllegalArgumentException("no grouping of " + collisions.atom() + " meets the tolerance " + tolerance
                + "; the least error was " + least + ", so allow that or use the state-to-state model");
    }

    public int trials() {
        return trials;
    }

    /** MEL comes first. Its top group has one unknown instead of two if it is the last shell. */
    private List<List<Group>> candidates(int unknowns, Set<List<Group>> waiting) {
        Stream<List<Group>> mel = IntStream.rangeClosed(Math.max(1, unknowns - 1), Math.min(unknowns, shells))
                .mapToObj(groups -> refinements.canonical(Grouping.mel(groups).groups(collisions.atom())));
        return Stream.concat(mel, waiting.stream())
                .filter(runs -> Refinements.unknowns(runs) == unknowns)
                .distinct()
                .toList();
    }

    /** Gives up on the remaining problems once the error is too large to matter. */
    private Trial measure(List<Group> runs, double cutOff) {
        trials++;
        GroupedModel model = GroupedModel.of(collisions, Grouping.of("trial", runs));
        var trial = new Trial(runs, 0, 0);
        for (int k = 0; k < problems.size() && trial.error() <= cutOff; k++) {
            Optional<Trace> trace = problems.get(k).solve(model);
            Trace reference = references.get(k);
            trial = trace.isEmpty()
                    ? new Trial(runs, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                    : new Trial(
                            runs,
                            Math.max(trial.ionizationError, trace.get().ionizationError(reference)),
                            Math.max(trial.temperatureError, trace.get().temperatureError(reference)));
        }
        LOG.debug(
                "groups {}: error {}",
                model.species().stream().map(Species::name).toList(),
                trial.error());
        return trial;
    }
}
