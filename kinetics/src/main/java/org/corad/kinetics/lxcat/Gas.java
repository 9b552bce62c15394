package org.corad.kinetics.lxcat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.corad.core.atom.Atom;
import org.corad.core.internal.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one atom in one database.
 *
 * @param targets by the {@link StateName#key} of their target
 * @param grounds the keys that name its ground state
 */
record Gas(Map<String, List<Block>> targets, List<String> grounds) {
    private static final Map<String, String> NAMES =
            Map.of("He", "helium", "Ne", "neon", "Ar", "argon", "Kr", "krypton", "Xe", "xenon", "Hg", "mercury");
    private static final int MOST_LISTED = 12;
    private static final int MOST_BLOCKS = 50_000;

    /** Picks out, database by database, the targets that are states of the atom, such as Ar, Ar{1S0}, Ar* or COMSOL's Ars. */
    static List<Gas> find(List<Block> file, Atom atom, @Nullable String stated) {
        String symbol = atom.element().symbol();
        String charge = atom.charge() == 0
                ? "(?!\\(?\\d?[+-])"
                : "\\(?(?:\\+{" + atom.charge() + "}|" + atom.charge() + "\\+)\\)?";
        String element = "(?i)(?:" + Pattern.quote(symbol) + "|" + Pattern.quote(NAMES.getOrDefault(symbol, symbol))
                + ")" + charge;
        // No molecule's formula goes on from these elements with a digit and a letter, as that of H2S does.
        Pattern state = Pattern.compile(
                element + "(?:[(*_].*" + (NAMES.containsKey(symbol) ? "|[smr]{1,2}|\\d[spd].*" : "") + ")?");
        Pattern plainGround = Pattern.compile(element + "(?:\\((?:1?1s0|x|gnd|ground)\\))?");
        String statedKey = stated == null ? null : StateName.key(stated);
        Map<String, Optional<String>> keys = new HashMap<>();
        Map<Integer, Map<String, List<Block>>> databases = new LinkedHashMap<>();
        int count = 0;
        for (Block block : file) {
            Optional<String> own = keys.computeIfAbsent(
                    block.target,
                    name -> Optional.of(StateName.key(name))
                            .filter(key -> state.matcher(key).matches() || key.equals(statedKey)));
            if (own.isPresent()) {
                if (++count > MOST_BLOCKS) {
                    throw block.error("the file has more blocks for " + symbol + " than the limit of " + MOST_BLOCKS);
                }
                databases
                        .computeIfAbsent(block.database, first -> new LinkedHashMap<>())
                        .computeIfAbsent(own.get(), first -> new ArrayList<>())
                        .add(block);
            }
        }
        List<Gas> gases = new ArrayList<>();
        for (Map<String, List<Block>> targets : databases.values()) {
            List<String> grounds = targets.keySet().stream()
                    .filter(stated != null ? key -> key.equals(statedKey) : plainGround.asMatchPredicate())
                    .toList();
            if (stated == null || !grounds.isEmpty()) {
                gases.add(new Gas(targets, grounds.isEmpty() ? likelyGround(targets, atom) : grounds));
            }
        }
        return gases;
    }

    /** The first state that no process makes, and that neither its name nor its thresholds show to be excited. */
    private static List<String> likelyGround(Map<String, List<Block>> targets, Atom atom) {
        Set<String> products = targets.values().stream()
                .flatMap(List::stream)
                .filter(Block::isForward)
                .map(block -> StateName.key(block.product))
                .collect(Collectors.toSet());
        double least = (atom.levelCount() > 1 ? atom.energy(1) : 0) - LevelMatcher.LOOSE;
        return targets.entrySet().stream()
                .filter(target ->
                        !products.contains(target.getKey()) && !target.getKey().contains("*"))
                .filter(target -> target.getValue().stream()
                        .filter(Block::isForward)
                        .allMatch(block -> block.threshold() >= least))
                .map(Map.Entry::getKey)
                .filter(key -> LevelMatcher.levelsOf(atom, key, Double.NaN).isEmpty())
                .limit(1)
                .toList();
    }

    static String targets(List<Block> blocks) {
        List<String> names =
                blocks.stream().map(block -> block.target).distinct().toList();
        return names.stream().limit(MOST_LISTED).map(TextTable::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    List<Block> from(String target, Block.Kind kind) {
        return targets.getOrDefault(target, List.of()).stream()
                .filter(block -> block.kind == kind)
                .toList();
    }

    /** Names a process in a note. */
    String name(Block block) {
        return (grounds.contains(StateName.key(block.target)) ? "" : block.target + " -> ") + block.name();
    }
}
