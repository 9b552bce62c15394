package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;

/** Finds the levels that the excitations out of one level lead to. {@link LxcatReader} states the rules. */
final class LevelMatcher {
    /** A label is believed, and a lump reaches its first level, over this distance. */
    static final double LOOSE = 0.4 * ELECTRON_VOLT;

    /** Thresholds are rounded, and some come from old tables of energies. */
    private static final double TOLERANCE = 0.05 * ELECTRON_VOLT;

    /** Levels nearer to each other than this cannot be told apart by a threshold. */
    private static final double BLEND = 0.002 * ELECTRON_VOLT;

    private static final Pattern J = Pattern.compile(" \\d+(/2)?$");

    /** A state that is looked for, and the levels that it has been given so far. */
    private static final class Sought {
        final StateName name;
        final double threshold;
        final double weightRatio;
        List<Integer> levels = List.of();

        Sought(StateName name, double threshold, double weightRatio) {
            this.name = name;
            this.threshold = threshold;
            this.weightRatio = weightRatio;
        }
    }

    private final Atom atom;
    private final int lower;
    private final List<Sought> states = new ArrayList<>();
    private final Set<Integer> taken = new HashSet<>();

    private LevelMatcher(Atom atom, int lower) {
        this.atom = atom;
        this.lower = lower;
    }

    /** Returns each block's upper levels in rising order, which are none if it has no match. */
    static Map<Block, List<Integer>> match(Atom atom, int lower, List<Block> excitations) {
        var matcher = new LevelMatcher(atom, lower);
        excitations.forEach(block ->
                matcher.seek(block.product, block.threshold(), block.body().weightRatio()));
        matcher.run();
        Map<Block, List<Integer>> matches = new LinkedHashMap<>();
        for (int k = 0; k < excitations.size(); k++) {
            matches.put(excitations.get(k), matcher.states.get(k).levels);
        }
        return matches;
    }

    /** Returns the levels of an excited state with this energy in J. If that is NaN, the name alone must tell. */
    static List<Integer> levelsOf(Atom atom, String name, double energy) {
        var matcher = new LevelMatcher(atom, 0);
        if (Double.isNaN(energy)) {
            StateName state = StateName.of(name, atom);
            List<Integer> labelled = matcher.labelled(state);
            return labelled.isEmpty() && state.isWhole()
                    ? matcher.allowed(state).toList()
                    : labelled;
        }
        matcher.seek(name, energy, 0);
        matcher.run();
        return matcher.states.get(0).levels;
    }

    /** A level's label without its J. */
    static String term(Atom atom, int level) {
        return J.matcher(atom.levels().get(level).label()).replaceFirst("");
    }

    private void seek(String text, double threshold, double weightRatio) {
        StateName name = StateName.of(text, atom);
        boolean isBelied =
                name.isGuess() && allowed(name).noneMatch(level -> Math.abs(gap(level) - threshold) <= LOOSE);
        states.add(new Sought(isBelied ? name.unread() : name, threshold, weightRatio));
    }

    private void run() {
        Predicate<StateName> isBroad = name -> name.isLump() || name.isWholeShell();
        apply(name -> true, state -> byWeight(state, level -> term(atom, level)), true);
        apply(name -> true, state -> byWeight(state, Object::toString), true);
        apply(name -> !name.isWholeShell(), this::bySubshell, false);
        apply(isBroad.negate(), this::byEnergy, false);
        // What a file gives in detail is no part of its lumps.
        takeMatched();
        apply(StateName::isWholeShell, this::bySubshell, false);
        apply(StateName::isLump, this::byEnergy, false);
        takeMatched();
        states.stream()
                .filter(state -> state.name.isLump() && !state.levels.isEmpty())
                .forEach(this::widen);
    }

    /** Only a match by weight is exclusive within its own round; otherwise several processes may meet in one level. */
    private void apply(Predicate<StateName> applies, Function<Sought, List<Integer>> rule, boolean isExclusive) {
        for (Sought state : states) {
            if (state.levels.isEmpty() && applies.test(state.name)) {
                state.levels = rule.apply(state);
                taken.addAll(isExclusive ? state.levels : List.of());
            }
        }
    }

    private void takeMatched() {
        states.forEach(state -> taken.addAll(state.levels));
    }

    /** The nearest whole term, or single level, that is free and has the product's weight. */
    private List<Integer> byWeight(Sought state, Function<Integer, String> unit) {
        double weight = state.weightRatio * atom.weight(lower);
        if (weight <= 0 || (state.weightRatio == 1 && !state.name.subshells().isEmpty())) {
            return List.of(); // BOLSIG+ writes 1 where it has no ratio, so a label that says more counts first
        }
        List<Integer> near = free(state, TOLERANCE).toList();
        return near.stream()
                .collect(Collectors.groupingBy(unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(levels ->
                        Math.abs(levels.stream().mapToDouble(atom::weight).sum() / weight - 1) < 0.01)
                .filter(levels ->
                        state.weightRatio != 1 || distance(state, levels.get(0)) <= nearest(state, near) + 2 * BLEND)
                .min(Comparator.comparingDouble(levels -> distance(state, levels.get(0))))
                .orElse(List.of());
    }

    /** The level of that very label, or the subshells that it names, if whole or if the atom holds each as one level. */
    private List<Integer> bySubshell(Sought state) {
        List<Integer> found = new ArrayList<>(labelled(state.name));
        for (StateName.Subshell subshell : found.isEmpty() ? state.name.subshells() : List.<StateName.Subshell>of()) {
            List<Integer> levels = allowed(state.name)
                    .filter(level -> subshell.holds(atom, level))
                    .toList();
            if (levels.size() == 1 || (state.name.isWhole() && !isShared(subshell, state))) {
                found.addAll(levels);
            }
        }
        return found.stream().anyMatch(level -> distance(state, level) <= LOOSE)
                ? found.stream()
                        .filter(level -> !taken.contains(level))
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
    }

    /** Beside {@code 4d'}, the name {@code 4d} is only a part of that subshell. */
    private boolean isShared(StateName.Subshell subshell, Sought state) {
        return states.stream()
                .anyMatch(other -> !other.equals(state)
                        && other.name.subshells().contains(subshell)
                        && overlap(state.name, other.name));
    }

    private static boolean overlap(StateName a, StateName b) {
        return a.multiplicity() == 0 || b.multiplicity() == 0 || a.multiplicity() == b.multiplicity();
    }

    /** The nearest level that the label allows, or else one so near that the label must be wrong. */
    private List<Integer> byEnergy(Sought state) {
        List<Integer> allowed = free(state, state.name.isLump() ? LOOSE : TOLERANCE)
                .filter(level -> state.name.allows(atom, level))
                .toList();
        List<Integer> levels = allowed.isEmpty() ? free(state, 5 * BLEND).toList() : allowed;
        double reach = nearest(state, levels) + BLEND;
        return levels.stream().filter(level -> distance(state, level) <= reach).toList();
    }

    /** A lump takes the levels that no process has, from its threshold up to the next one. */
    private void widen(Sought lump) {
        double next = states.stream()
                .filter(other -> other.threshold > lump.threshold + 2 * TOLERANCE && overlap(lump.name, other.name))
                .mapToDouble(other -> other.threshold)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        int first = lump.levels.get(0);
        Stream<Integer> left =
                allowed(lump.name).filter(level -> !taken.contains(level) && level > first && gap(level) < next);
        lump.levels = Stream.concat(lump.levels.stream(), left).sorted().toList();
    }

    private List<Integer> labelled(StateName name) {
        return above().filter(level -> name.isLabelOf(atom.levels().get(level))).toList();
    }

    private Stream<Integer> allowed(StateName name) {
        return above().filter(level -> name.allows(atom, level));
    }

    private double nearest(Sought state, List<Integer> levels) {
        return levels.stream()
                .mapToDouble(level -> distance(state, level))
                .min()
                .orElse(0);
    }

    private Stream<Integer> free(Sought state, double reach) {
        return above().filter(level -> distance(state, level) <= reach && !taken.contains(level));
    }

    private Stream<Integer> above() {
        return IntStream.range(lower + 1, atom.levelCount()).boxed();
    }

    private double distance(Sought state, int level) {
        return Math.abs(gap(level) - state.threshold);
    }

    private double gap(int level) {
        return atom.energy(level) - atom.energy(lower);
    }
}
