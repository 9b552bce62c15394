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
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;

/** Finds the levels that the excitations out of one level lead to. {@link LxcatReader} states the rules. */
final class LevelMatcher {
    /** Thresholds are rounded, and some come from old tables of energies. */
    private static final double TOLERANCE = 0.05 * ELECTRON_VOLT;

    /** Levels nearer to each other than this cannot be told apart by a threshold. */
    private static final double BLEND = 0.002 * ELECTRON_VOLT;

    /** A label is believed, and a lump reaches its first level, over this distance. */
    private static final double LOOSE = 0.4 * ELECTRON_VOLT;

    private static final String ORBITALS = "spdfg";
    private static final Pattern SUBSHELL = Pattern.compile("(?<![\\w/\\[])([1-9])([spdfg])(?=[\\['′)+,]|$)");
    private static final Pattern LUMP =
            Pattern.compile("^$|^[a-z]{1,2}\\*|\\+|\\dor\\d|sum|tot|lump|high|rest|all|ryd");
    private static final Pattern J = Pattern.compile(" \\d+(/2)?$");

    private final Atom atom;
    private final int lower;
    private final Map<Block, List<Integer>> matches = new LinkedHashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    private LevelMatcher(Atom atom, int lower) {
        this.atom = atom;
        this.lower = lower;
    }

    /** Returns each block's upper levels in rising order, which are none if it has no match. */
    static Map<Block, List<Integer>> match(Atom atom, int lower, List<Block> excitations) {
        var matcher = new LevelMatcher(atom, lower);
        excitations.forEach(block -> matcher.matches.put(block, List.of()));
        matcher.apply(block -> matcher.byWeight(block, matcher::term), true);
        matcher.apply(block -> matcher.byWeight(block, Object::toString), true);
        matcher.apply(matcher::bySubshell, false);
        matcher.apply(matcher::byEnergy, false);
        matcher.widenLumps();
        return matcher.matches;
    }

    /** Only a match by weight is exclusive within its own round; otherwise several processes may meet in one level. */
    private void apply(Function<Block, List<Integer>> rule, boolean isExclusive) {
        for (Map.Entry<Block, List<Integer>> entry : matches.entrySet()) {
            if (entry.getValue().isEmpty()) {
                entry.setValue(rule.apply(entry.getKey()));
                taken.addAll(isExclusive ? entry.getValue() : List.of());
            }
        }
    }

    /** The nearest whole term, or single level, that is free and has the product's weight. */
    private List<Integer> byWeight(Block block, Function<Integer, String> unit) {
        double weight = block.weightRatio() * atom.weight(lower);
        return free(block, TOLERANCE)
                .collect(Collectors.groupingBy(unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(levels ->
                        Math.abs(levels.stream().mapToDouble(atom::weight).sum() / weight - 1) < 0.01)
                .filter(levels ->
                        block.weightRatio() != 1 || distance(block, levels.get(0)) <= nearest(block) + 2 * BLEND)
                .min(Comparator.comparingDouble(levels -> distance(block, levels.get(0))))
                .orElse(List.of());
    }

    /** The subshells that the label names, if it names one whole or the atom holds each as one level. */
    private List<Integer> bySubshell(Block block) {
        String label = Block.key(block.product());
        List<Integer> found = new ArrayList<>();
        for (Matcher named = SUBSHELL.matcher(label); named.find(); ) {
            int shell = Integer.parseInt(named.group(1));
            int orbital = ORBITALS.indexOf(named.group(2));
            List<Integer> levels = above().filter(level -> atom.shell(level) == shell
                            && atom.levels().get(level).orbital() == orbital)
                    .toList();
            boolean isWhole = label.startsWith(")", named.end()) && !matchesOthers(named.group(), block);
            if (levels.size() == 1 || isWhole) {
                found.addAll(levels);
            }
        }
        return found.stream().anyMatch(level -> distance(block, level) <= LOOSE)
                ? found.stream()
                        .filter(level -> !taken.contains(level))
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
    }

    private boolean matchesOthers(String subshell, Block block) {
        return matches.keySet().stream()
                .anyMatch(other ->
                        !other.equals(block) && Block.key(other.product()).contains(subshell));
    }

    private List<Integer> byEnergy(Block block) {
        double reach = Math.min(isLump(block) ? LOOSE : TOLERANCE, nearest(block) + BLEND);
        List<Integer> levels = free(block, reach).toList();
        return levels.stream().allMatch(level -> contradicts(block, level)) ? List.of() : levels;
    }

    /** Whether the label names subshells, and the level is known to be in another. */
    private boolean contradicts(Block block, int level) {
        int orbital = atom.levels().get(level).orbital();
        List<String> named = SUBSHELL.matcher(Block.key(block.product()))
                .results()
                .map(MatchResult::group)
                .toList();
        return distance(block, level) > 5 * BLEND
                && !named.isEmpty()
                && orbital >= 0
                && orbital < ORBITALS.length()
                && !named.contains(atom.shell(level) + ORBITALS.substring(orbital, orbital + 1));
    }

    /** A lump takes the levels that no process has, from its threshold up to the next one. */
    private void widenLumps() {
        matches.values().forEach(taken::addAll);
        matches.replaceAll((block, levels) -> {
            if (levels.isEmpty() || !isLump(block)) {
                return levels;
            }
            double next = matches.keySet().stream()
                    .mapToDouble(Block::threshold)
                    .filter(threshold -> threshold > block.threshold())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            Stream<Integer> left = above().filter(level -> !taken.contains(level))
                    .filter(level -> level > levels.get(0) && gap(level) < next && !contradicts(block, level));
            return Stream.concat(levels.stream(), left).sorted().toList();
        });
    }

    private static boolean isLump(Block block) {
        return LUMP.matcher(Block.key(block.product())).find();
    }

    private String term(int level) {
        return J.matcher(atom.levels().get(level).label()).replaceFirst("");
    }

    private double nearest(Block block) {
        return free(block, LOOSE)
                .mapToDouble(level -> distance(block, level))
                .min()
                .orElse(0);
    }

    private Stream<Integer> free(Block block, double reach) {
        return above().filter(level -> distance(block, level) <= reach && !taken.contains(level));
    }

    private Stream<Integer> above() {
        return IntStream.range(lower + 1, atom.levelCount()).boxed();
    }

    private double distance(Block block, int level) {
        return Math.abs(gap(level) - block.threshold());
    }

    private double gap(int level) {
        return atom.energy(level) - atom.energy(lower);
    }
}
