package org.corad.kinetics.lxcat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.corad.core.internal.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's blocks, and the units that the text between them names. It reads no block past its target, so only one
 * that is needed can be at fault.
 */
final class BlockParser {
    static final String RULE =
            "in LXCat's text format each starts with a line ELASTIC, EFFECTIVE, EXCITATION, IONIZATION or ATTACHMENT";

    /** The lines of text after a block that are searched for units. */
    private static final int MOST_PROSE = 5000;

    private static final Pattern ARROW = Pattern.compile("<?[-=]++>|[→↔]");
    private static final Pattern MISSPELT = Pattern.compile("(?:ELAS|EFFE|EXCI|IONI)[A-Z]{1,8}");

    /** The electrons on either side of a reaction as COMSOL writes it: {@code e+Ar=>2e+Ar+}. */
    private static final Pattern ELECTRONS = Pattern.compile("(?i)^(?:\\d? ?e-? ?\\+ ?)++|(?: ?\\+ ?\\d? ?e-?)++$");

    /**
     * What a file holds.
     *
     * @param strayTables the lines of the tables under no keyword, such as those of ions or of blocks commented out
     */
    record Contents(List<Block> blocks, List<Integer> strayTables) {}

    private final Lines lines;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> strayTables = new ArrayList<>();
    private int database;

    /** By target with a momentum transfer in this database, whether anything inelastic has followed it. */
    private final Map<String, Boolean> sets = new HashMap<>();

    private Units prose = Units.NONE;

    /** What the text has named since the last table. */
    private Units recent = Units.NONE;

    private BlockParser(TextFile file) {
        lines = new Lines(file);
    }

    static Contents parse(TextFile file) {
        var parser = new BlockParser(file);
        parser.scan();
        if (parser.blocks.isEmpty()) {
            throw file.error(
                    parser.strayTables.stream().findFirst().orElse(0),
                    (file.text().isBlank()
                                    ? "the file is empty; "
                                    : parser.strayTables.isEmpty()
                                            ? "found no cross-section; "
                                            : "this table belongs to no block; ")
                            + RULE);
        }
        return new Contents(parser.blocks, parser.strayTables);
    }

    private void scan() {
        boolean more = lines.advance();
        int lastBlock = 0;
        while (more) {
            Block.Kind kind = kind();
            if (kind != null) {
                addBlock(kind);
                more = skipToDashes() && (!lines.isDashes() || skipTable());
                lastBlock = lines.number();
            } else if (lines.isDashes() && lines.next().isPoint()) {
                strayTables.add(lines.next().number());
                recent = recent.withoutHeaders();
                more = skipTable();
            } else {
                if (lines.text().regionMatches(true, 0, "DATABASE:", 0, 9)) {
                    startDatabase();
                }
                if (lines.number() - lastBlock <= MOST_PROSE) {
                    recent = recent.with(Units.in(lines));
                }
                more = lines.advance();
            }
        }
        blocks.forEach(block -> block.addFooter(recent));
    }

    /** The kind of block that starts here, unless its keyword is a word of a sentence. */
    private Block.@Nullable Kind kind() {
        Block.Kind kind =
                lines.keyword() == null && MISSPELT.matcher(lines.text()).matches()
                        ? Block.Kind.MISSPELT
                        : lines.keyword();
        if (kind == null) {
            return null;
        }
        Lines target = lines.next();
        boolean isProse = target.text().contains(" ")
                && !ARROW.matcher(target.text()).find()
                && !target.isPoint()
                && target.next().numbers().length == 0;
        return isProse ? null : kind;
    }

    private void addBlock(Block.Kind kind) {
        Lines second = lines.next();
        String[] names = ARROW.split(second.text(), 2);
        String target = ELECTRONS.matcher(names[0].strip()).replaceAll("");
        String product = names.length > 1 ? ELECTRONS.matcher(names[1].strip()).replaceAll("") : "";
        // Sets that were pasted together lack the line DATABASE, but each starts with its momentum transfer.
        String key = target.toLowerCase(Locale.ROOT);
        if (kind == Block.Kind.ELASTIC || kind == Block.Kind.EFFECTIVE) {
            if (sets.getOrDefault(key, false)) {
                startDatabase();
            }
            sets.put(key, false);
        } else if (kind.isInelastic()) {
            sets.replace(key, true);
        }
        prose = recent.over(prose);
        recent = Units.NONE;
        blocks.add(new Block(lines.copy(), database, kind, target, product, prose));
    }

    private void startDatabase() {
        database++;
        sets.clear();
    }

    /** Moves to the next line of dashes, or to a keyword if that comes first. Returns false at the end of the file. */
    private boolean skipToDashes() {
        while (lines.advance()) {
            if (lines.isDashes() || kind() != null) {
                return true;
            }
        }
        return false;
    }

    private boolean skipTable() {
        return skipToDashes() && (!lines.isDashes() || lines.advance());
    }
}
