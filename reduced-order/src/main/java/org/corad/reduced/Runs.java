package org.corad.reduced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;

/** A partition into runs of neighbouring shells, and the ways to make it finer. */
record Runs(List<Run> runs) {
    /** The shells from {@code first} up to, but not including, {@code end}. */
    record Run(int first, int end, Closure closure) {
        Run {
            closure = end - first == 1 ? Closure.UNIFORM : closure;
        }
    }

    /** MEL(k). */
    static Runs lumpedTop(int groups, Shells shells) {
        return new Runs(IntStream.range(0, groups)
                .mapToObj(k -> new Run(k, k + 1 < groups ? k + 1 : shells.count(), Closure.LINEAR))
                .toList());
    }

    int unknowns() {
        return runs.stream()
                .mapToInt(run -> run.closure == Closure.LINEAR ? 2 : 1)
                .sum();
    }

    List<Group> groups(Shells shells) {
        return runs.stream()
                .map(run -> shells.group(run.first, run.end, run.closure))
                .toList();
    }

    /** Every partition that gives one run a temperature, or cuts one in two at a likely place. */
    List<Runs> refinements(Atom atom, Shells shells) {
        List<Runs> finer = new ArrayList<>();
        for (Run run : runs) {
            if (run.end - run.first > 1) {
                finer.add(replacing(run, new Run(run.first, run.end, Closure.LINEAR)));
                for (int cut : cuts(run, shell -> atom.bindingEnergy(shells.firstLevel(shell)))) {
                    for (Closure below : Closure.values()) {
                        for (Closure above : Closure.values()) {
                            finer.add(replacing(run, new Run(run.first, cut, below), new Run(cut, run.end, above)));
                        }
                    }
                }
            }
        }
        // Two shells with a temperature are the same model as the two apart.
        finer.removeIf(next -> next.runs.stream().anyMatch(r -> r.closure == Closure.LINEAR && r.end - r.first == 2));
        return finer;
    }

    /** After one and three shells, at the widest gap, and where the binding has fallen by a half and by 90%. */
    private static List<Integer> cuts(Run run, IntToDoubleFunction binding) {
        double span = binding.applyAsDouble(run.first) - binding.applyAsDouble(run.end - 1);
        double top = binding.applyAsDouble(run.end - 1);
        return Stream.of(
                        run.first + 1,
                        Math.min(run.first + 3, run.end - 1),
                        lowest(run, shell -> binding.applyAsDouble(shell) - binding.applyAsDouble(shell - 1)),
                        lowest(run, shell -> Math.abs(binding.applyAsDouble(shell) - top - span / 2)),
                        lowest(run, shell -> Math.abs(binding.applyAsDouble(shell) - top - span / 10)))
                .distinct()
                .toList();
    }

    private static int lowest(Run run, IntToDoubleFunction score) {
        return IntStream.range(run.first + 1, run.end)
                .boxed()
                .min(Comparator.comparingDouble(score::applyAsDouble))
                .orElseThrow();
    }

    private Runs replacing(Run old, Run... parts) {
        return new Runs(runs.stream()
                .flatMap(run -> run.equals(old) ? Stream.of(parts) : Stream.of(run))
                .toList());
    }
}
