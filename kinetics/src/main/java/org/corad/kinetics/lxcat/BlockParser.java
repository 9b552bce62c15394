package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** Splits a file into its blocks. Whatever stands between them is passed over, unless it is a table. */
final class BlockParser {
    private static final Pattern DASHES = Pattern.compile("-{5,}");
    private static final Pattern ARROW = Pattern.compile("<?-+>|[→↔]");
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+-]?[.,]?\\d");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eEdD][+-]?\\d{1,3})?");
    private static final Pattern SEPARATOR = Pattern.compile(",?[\\s;|]++");
    private static final Pattern IN_CM2 = Pattern.compile("(?i)columns:.*cm\\^?[2²]");

    /** No atom's cross-section in m² comes near this, and a table in cm² or Å² mostly exceeds it. */
    private static final double LARGEST_AREA = 1e-12;

    /** Points above this energy in J, 10 MeV, are dropped. */
    private static final double HIGHEST_ENERGY = 1e7 * ELECTRON_VOLT;

    private final TextFile file;
    private final Iterator<String> lines;
    private String text = "";
    private int line;
    private int database;

    private BlockParser(TextFile file) {
        this.file = file;
        lines = file.text().lines().iterator();
    }

    static List<Block> parse(TextFile file) {
        return new BlockParser(file).blocks();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        boolean afterDashes = false;
        while (advance()) {
            Block.Kind kind = keyword();
            if (kind != null) {
                block(kind).ifPresent(blocks::add);
            } else if (afterDashes && isPoint()) {
                throw file.error(line, "this table belongs to no block; " + blockRule());
            } else if (text.regionMatches(true, 0, "DATABASE:", 0, 9)) {
                database++;
            }
            afterDashes = DASHES.matcher(text).matches();
        }
        if (blocks.isEmpty()) {
            throw file.error(
                    0, (file.text().isBlank() ? "the file is empty; " : "found no cross-section; ") + blockRule());
        }
        return blocks;
    }

    private static String blockRule() {
        return "in LXCat's text format each starts with a line ELASTIC, EFFECTIVE, EXCITATION, IONIZATION or ATTACHMENT";
    }

    /** Returns nothing if the keyword turns out to be a word of a sentence. */
    private Optional<Block> block(Block.Kind kind) {
        int start = line;

        String inside = "the " + kind + " block of line " + start;
        require(advance(), "the file ends before the target of " + inside);
        String[] names = ARROW.split(text, 2);
        boolean mayBeProse = names.length == 1 && text.contains(" ") && !isPoint();
        double[] numbers = {0};
        if (kind != Block.Kind.ATTACHMENT && kind != Block.Kind.ROTATION) {
            require(!STARTS_AS_NUMBER.matcher(text).lookingAt() || mayBeProse, inside + " names no target");
            String wanted = kind.isInelastic() ? "threshold in eV" : "mass ratio";
            require(advance(), "the file ends before the " + wanted + " of " + inside);
            String[] cells = SEPARATOR.split(text, 3);
            numbers = leadingNumbers(NUMBER.matcher(cells[0]).matches() ? cells : text.split(",", 3));
            if (numbers.length == 0 && mayBeProse) {
                return Optional.empty();
            }
            require(numbers.length > 0, inside + " needs its " + wanted + " here, not " + TextTable.quoted(text));
        }
        double threshold = kind.isInelastic() ? numbers[0] * ELECTRON_VOLT : 0;
        double ratio = kind == Block.Kind.EXCITATION && numbers.length > 1 ? numbers[1] : 0;
        CrossSectionTable curve = table(inside, skipComments(inside, kind));
        require(
                curve.lastEnergy() > threshold * (1 + CrossSectionTable.JUMP),
                "the table of " + inside + " ends below its threshold of " + numbers[0] + " eV");
        String product = names.length > 1 ? names[1].strip() : "";
        return Optional.of(
                new Block(file.name(), start, database, kind, names[0].strip(), product, threshold, ratio, curve));
    }

    /** Returns the unit of the cross-sections in m². */
    private double skipComments(String inside, Block.Kind kind) {
        double unit = 1;
        while (true) {
            require(advance(), "the file ends before the table of " + inside);
            if (DASHES.matcher(text).matches()) {
                return unit;
            }
            require(
                    keyword() == null || !text.equals(text.toUpperCase(Locale.ROOT)),
                    "a new block starts before the table of " + inside);
            require(
                    !isPoint() || kind == Block.Kind.ROTATION,
                    "the table of " + inside + " must start with a line of five or more dashes");
            unit = IN_CM2.matcher(text).lookingAt() ? 1e-4 : unit;
        }
    }

    private CrossSectionTable table(String inside, double unit) {
        DoubleStream.Builder energies = DoubleStream.builder();
        DoubleStream.Builder areas = DoubleStream.builder();
        double last = -1;
        double lastTyped = 0;
        int count = 0;
        while (true) {
            require(
                    advance(),
                    "the file ends inside the table of " + inside + ", which needs a closing line of dashes");
            if (DASHES.matcher(text).matches()) {
                require(count > 0, "the table of " + inside + " is empty");
                return new CrossSectionTable(
                        energies.build().toArray(), areas.build().toArray());
            }
            double[] point = point();
            if (point.length == 0) {
                throw file.error(
                        line,
                        "the table of " + inside + " needs an energy in eV and a cross-section in m2 here, or its"
                                + " closing line of dashes, not " + TextTable.quoted(text));
            }
            if (!(point[0] >= lastTyped && point[1] >= 0 && point[1] * unit <= LARGEST_AREA)) {
                throw file.error(
                        line,
                        point[0] < lastTyped
                                ? "the energy " + point[0] + " eV is below " + lastTyped
                                        + " eV; energies must rise from 0"
                                : "the cross-section " + point[1] + " must be from 0 to " + LARGEST_AREA + " m2");
            }
            lastTyped = point[0];
            last = Math.max(point[0] * ELECTRON_VOLT, last * (1 + CrossSectionTable.JUMP) + Double.MIN_NORMAL);
            if (last <= HIGHEST_ENERGY) {
                energies.add(last);
                areas.add(point[1] * unit);
                count++;
            }
        }
    }

    /** Moves to the next line that is not blank, and strips what a spreadsheet pads it with. */
    private boolean advance() {
        while (lines.hasNext()) {
            line++;
            text = lines.next().replace('\u00A0', ' ').replace('\u2212', '-').replace("\"", "");
            int end = text.length();
            while (end > 0 && " \t,;".indexOf(text.charAt(end - 1)) >= 0) {
                end--;
            }
            text = text.substring(0, end).strip();
            if (!text.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Block.@Nullable Kind keyword() {
        String word = text.length() > 12 ? "" : text.toUpperCase(Locale.ROOT);
        return switch (word) {
            case "ELASTIC", "EFFECTIVE", "EXCITATION", "IONIZATION", "ATTACHMENT", "ROTATION" ->
                Block.Kind.valueOf(word);
            case "IONISATION" -> Block.Kind.IONIZATION;
            case "MOMENTUM" -> Block.Kind.EFFECTIVE;
            default -> null;
        };
    }

    private boolean isPoint() {
        return STARTS_AS_NUMBER.matcher(text).lookingAt() && point().length > 0;
    }

    /** Returns the line's two numbers, or none. A comma is a decimal mark, unless it is all that parts them. */
    private double[] point() {
        String[] cells = SEPARATOR.split(text, 3);
        cells = cells.length == 1 ? text.split(",", 3) : cells;
        double[] numbers = leadingNumbers(cells);
        return cells.length == 2 && numbers.length == 2 ? numbers : new double[0];
    }

    private static double[] leadingNumbers(String[] cells) {
        return Arrays.stream(cells)
                .takeWhile(cell -> NUMBER.matcher(cell).matches())
                .mapToDouble(cell -> Double.parseDouble(
                        cell.replace(',', '.').replace('d', 'e').replace('D', 'e')))
                .takeWhile(Double::isFinite)
                .toArray();
    }

    private void require(boolean condition, String cause) {
        if (!condition) {
            throw file.error(line, cause);
        }
    }
}
