package org.corad.reduced.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;
import org.corad.reduced.internal.distribution.Shells;

/** The ways to make a partition into runs of neighbouring levels finer. Equal models get equal partitions. */
record Refinements(Atom atom) {
    private static final List<Closure> CLOSURES = List.of(Closure.LINEAR, Closure.MEAN_ENERGY);

    /**
     * In ionization energies, about kT where a gas ionizes. A wider group without a temperature is far from any real
     * distribution, and costs a solver more time to fail on than all the other trials take.
     */
    private static final double WIDEST_UNIFORM = 0.05;

    /** Every partition that gives one run a temperature, or cuts one in two at a likely place. */
    List<List<Group>> of(List<Group> runs) {
        List<List<Group>> finer = new ArrayList<>();
        for (Group run : runs) {
            int first = first(run);
            int last = last(run);
            if (first == last) {
                continue;
            }
            finer.add(replacing(runs, run, Group.range(first, last, Closure.LINEAR)));
            for (int cut : cuts(first, last)) {
                for (Closure below : CLOSURES) {
                    for (Closure above : CLOSURES) {
                        finer.add(replacing(
                                runs, run, Group.range(first, cut - 1, below), Group.range(cut, last, above)));
                    }
                }
            }
        }
        finer.removeIf(next -> next.stream().anyMatch(this::isHopeless));
        return finer;
    }

    private boolean isHopeless(Group run) {
        double width = atom.energy(last(run)) - atom.energy(first(run));
        return run.closure() != Closure.LINEAR && width > WIDEST_UNIFORM * atom.ionizationEnergy();
    }

    /** A single shell has no temperature, and two levels with one are the same model as the two apart. */
    List<Group> canonical(List<Group> runs) {
        List<Group> plain = new ArrayList<>();
        for (Group run : runs) {
            if (Shells.areOne(atom, first(run), last(run))) {
                plain.add(new Group(run.levels(), Closure.MEAN_ENERGY));
            } else if (run.closure() == Closure.LINEAR && run.levels().size() == 2) {
                run.levels().forEach(level -> plain.add(Group.range(level, level, Closure.MEAN_ENERGY)));
            } else {
                plain.add(run);
            }
        }
        return List.copyOf(plain);
    }

    /** The number of unknowns of a canonical partition. */
    static int unknowns(List<Group> runs) {
        return runs.stream()
                .mapToInt(run -> run.closure() == Closure.LINEAR ? 2 : 1)
                .sum();
    }

    /**
     * The levels at which an upper part may begin: after one and three shells, at the widest gap, and where the energy
     * has risen by a half and by 90%. Only a run that is a single shell is cut inside one.
     */
    private List<Integer> cuts(int first, int last) {
        boolean isOneShell = Shells.areOne(atom, first, last);
        List<Integer> places = IntStream.rangeClosed(first + 1, last)
                .filter(level -> isOneShell || !Shells.areOne(atom, level - 1, level))
                .boxed()
                .toList();
        double bottom = atom.energy(first);
        double span = atom.energy(last) - bottom;
        return Stream.of(
                        places.get(0),
                        places.get(Math.min(2, places.size() - 1)),
                        lowest(places, level -> atom.energy(level - 1) - atom.energy(level)),
                        lowest(places, level -> Math.abs(atom.energy(level) - bottom - 0.5 * span)),
                        lowest(places, level -> Math.abs(atom.energy(level) - bottom - 0.9 * span)))
                .distinct()
                .toList();
    }

    private static int lowest(List<Integer> places, IntToDoubleFunction score) {
        return places.stream()
                .min(Comparator.comparingDouble(score::applyAsDouble))
                .orElseThrow();
    }

    private List<Group> replacing(List<Group> runs, Group old, Group... parts) {
        return canonical(runs.stream()
                .flatMap(run -> run.equals(old) ? Stream.of(parts) : Stream.of(run))
                .toList());
    }

    private static int first(Group run) {
        return run.levels().get(0);
    }

    private static int last(Group run) {
        return run.levels().get(run.levels().size() - 1);
    }
}
