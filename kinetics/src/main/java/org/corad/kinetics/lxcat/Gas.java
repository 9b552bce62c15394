package org.corad.kinetics.lxcat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.internal.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one element in one database.
 *
 * @param ground the {@link Block#key} of the target that is its ground state
 */
record Gas(String ground, List<Block> blocks) {
    private static final Map<String, String> NAMES =
            Map.of("He", "helium", "Ne", "neon", "Ar", "argon", "Kr", "krypton", "Xe", "xenon", "Hg", "mercury");
    private static final int MOST_LISTED = 12;

    /** Without a stated name, the ground state is the bare symbol, or a state of it that no process makes. */
    static Optional<Gas> find(List<Block> database, String symbol, @Nullable String stated) {
        String name = NAMES.getOrDefault(symbol, symbol);
        Pattern element =
                Pattern.compile("(?i)(" + Pattern.quote(symbol) + "|" + Pattern.quote(name) + ")([(*_\\[].*)?");
        Predicate<String> isStated = key -> stated != null && key.equals(Block.key(stated));
        List<Block> own = database.stream()
                .filter(block -> isStated.test(Block.key(block.target()))
                        || element.matcher(Block.key(block.target())).matches())
                .toList();
        Set<String> products =
                own.stream().map(block -> Block.key(block.product())).collect(Collectors.toSet());
        return own.stream()
                .map(block -> Block.key(block.target()))
                .filter(stated != null ? isStated : key -> !products.contains(key) && !key.contains("*"))
                .min(Comparator.comparing(key -> !key.chars().allMatch(Character::isLetter)))
                .map(ground -> new Gas(ground, own));
    }

    static String targets(List<Block> blocks) {
        List<String> names = blocks.stream().map(Block::target).distinct().toList();
        return names.stream().limit(MOST_LISTED).map(TextTable::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    List<Block> from(String target, Block.Kind kind) {
        return blocks.stream()
                .filter(block ->
                        block.kind() == kind && Block.key(block.target()).equals(target))
                .toList();
    }

    /**
     * Returns the ground state's momentum transfer: the elastic one, or the effective one less all that is inelastic.
     */
    CrossSectionTable momentumTransfer(Block block) {
        if (block.kind() == Block.Kind.ELASTIC) {
            return block.curve();
        }
        List<CrossSectionTable> inelastic = blocks.stream()
                .filter(other ->
                        other.kind().isInelastic() && Block.key(other.target()).equals(ground))
                .map(other -> other.curve().from(other.threshold(), other.threshold()))
                .toList();
        return CrossSectionTable.sampled(
                Stream.concat(Stream.of(block.curve()), inelastic.stream())
                        .flatMapToDouble(curve -> Arrays.stream(curve.energies))
                        .filter(energy -> energy >= block.curve().energies[0]),
                energy -> Math.max(
                        0,
                        block.curve().at(energy)
                                - inelastic.stream()
                                        .mapToDouble(curve -> curve.at(energy))
                                        .sum()));
    }
}
