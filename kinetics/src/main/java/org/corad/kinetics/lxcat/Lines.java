package org.corad.kinetics.lxcat;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.corad.core.InputFileException;
import org.corad.core.internal.DecimalNumbers;
import org.corad.core.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** A place in a file of cross-sections, which moves from one line that is not blank to the next. */
final class Lines {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+-]?[.,]?\\d");
    private static final Pattern SEPARATOR = Pattern.compile(",?[\\s;|]++");

    private final TextFile file;
    private int position;
    private int number;
    private String text = "";

    Lines(TextFile file) {
        this.file = file;
    }

    Lines copy() {
        var copy = new Lines(file);
        copy.position = position;
        copy.number = number;
        return copy;
    }

    /** Moves on, and strips what a spreadsheet pads the line with. Returns false at the end of the file. */
    boolean advance() {
        String all = file.text();
        while (position < all.length()) {
            int newline = all.indexOf('\n', position);
            int start = position;
            int end = newline < 0 ? all.length() : newline;
            position = end + 1;
            number++;
            while (end > start && " \t,;".indexOf(all.charAt(end - 1)) >= 0) {
                end--;
            }
            text = all.substring(start, end)
                    .replace('\u00A0', ' ')
                    .replace('\u2212', '-')
                    .replace("\"", "")
                    .strip();
            if (!text.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The next line, or an empty one. */
    Lines next() {
        Lines next = copy();
        next.advance();
        return next;
    }

    String text() {
        return text;
    }

    /** Counted from 1. */
    int number() {
        return number;
    }

    boolean isDashes() {
        return text.startsWith("-----") && text.chars().allMatch(c -> c == '-');
    }

    boolean isComment() {
        return text.startsWith("#") || text.startsWith("!") || text.startsWith("%");
    }

    boolean startsAsNumber() {
        return STARTS_AS_NUMBER.matcher(text).lookingAt();
    }

    Block.@Nullable Kind keyword() {
        String word = text.length() > 12 ? "" : text.toUpperCase(Locale.ROOT);
        return switch (word) {
            case "ELASTIC", "EFFECTIVE", "EXCITATION", "IONIZATION", "ATTACHMENT", "ROTATION" ->
                Block.Kind.valueOf(word);
            case "IONISATION" -> Block.Kind.IONIZATION;
            case "MOMENTUM" -> Block.Kind.EFFECTIVE;
            default -> null;
        };
    }

    /** The numbers that the line starts with. A comma is a decimal mark, unless it is all that parts them. */
    double[] numbers() {
        String[] cells = SEPARATOR.split(text, 3);
        return leadingNumbers(Double.isNaN(DecimalNumbers.alone(cells[0])) ? text.split(",", 3) : cells);
    }

    /** The two numbers of a row of a table, or none. A remark or further columns may follow them. */
    double[] point(boolean hasMoreColumns) {
        if (!startsAsNumber()) {
            return new double[0];
        }
        String[] cells = SEPARATOR.split(text, 3);
        cells = cells.length == 1 ? text.split(",", 3) : cells;
        boolean ends = cells.length == 2 || (cells.length == 3 && (hasMoreColumns || cells[2].matches("[#!%/].*")));
        double[] numbers = ends ? leadingNumbers(Arrays.copyOf(cells, 2)) : new double[0];
        return numbers.length == 2 ? numbers : new double[0];
    }

    boolean isPoint() {
        return point(false).length > 0;
    }

    private static double[] leadingNumbers(String[] cells) {
        return Arrays.stream(cells)
                .mapToDouble(DecimalNumbers::alone)
                .takeWhile(Double::isFinite)
                .toArray();
    }

    InputFileException error(String cause) {
        return error(number, cause);
    }

    InputFileException error(int line, String cause) {
        return file.error(line, cause);
    }

    void require(boolean condition, String cause) {
        if (!condition) {
            throw error(cause);
        }
    }
}
