package org.corad.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.corad.core.InputFileException;
import org.jspecify.annotations.Nullable;

/**
 * A table in a user's text file, split at tabs, commas, semicolons, pipes or runs of spaces. Cells lose their quotes,
 * their {@code ="…"} wrapping and their outer spaces. Blank rows, ruled lines and {@code #} comments are skipped. Rows
 * are split as they are asked for, so a reader can refuse a long file early. One thread owns a table.
 */
public final class TextTable {
    private static final String SEPARATORS = "\t,;| ";
    private static final int MAX_TITLE_LINES = 2000;
    private static final int MAX_ROW_LENGTH = 100_000;

    /** Such as #DIV/0!, #NAME? or #N/A, in any language. Skipping one as a comment would lose its row. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([\\p{Lu}\\d/_¡¿]+[!?]|N/[ADB]|NV)");

    /**
     * One row.
     *
     * @param line the line on which it starts, counted from 1
     * @param cells its cells
     */
    public record Row(int line, List<String> cells) {
        /** Returns a cell, which is empty for a column of -1 or past the row's end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private final TextFile file;
    private final char separator;
    private final Row header;
    private final int bodyStart;
    private final DecimalNumbers numbers;

    private TextTable(TextFile file, char separator, Row header, int bodyStart) {
        this.file = file;
        this.separator = separator;
        this.header = header;
        this.bodyStart = bodyStart;
        numbers = new DecimalNumbers(separator == ';', () -> rows().flatMap(row -> row.cells().stream()));
    }

    /**
     * Finds the table under the first line that, split at one of the separators, passes for its header.
     *
     * @param expected what the header must hold, for the error if there is none, such as "the columns T_K and ne_m3"
     */
    public static TextTable find(TextFile file, String expected, Predicate<List<String>> isHeader) {
        String text = file.text();
        int start = 0;
        for (int line = 1; start < text.length() && line <= MAX_TITLE_LINES; line++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            for (int k = 0; k < SEPARATORS.length() && end - start <= MAX_ROW_LENGTH; k++) {
                Row row = new Splitter(file, SEPARATORS.charAt(k), start, end, line, false).next();
                if (row != null && isHeader.test(row.cells())) {
                    return new TextTable(file, SEPARATORS.charAt(k), row, end + 1);
                }
            }
            start = end + 1;
        }
        throw file.error(
                0, (text.isBlank() ? "the file is empty; it needs a" : "found no") + " header row with " + expected);
    }

    /** Returns the header row. */
    public Row header() {
        return header;
    }

    /** Returns the character that parts the cells. */
    public char separator() {
        return separator;
    }

    /** Returns the rows below the header, repeated headers included. */
    public Stream<Row> rows() {
        var splitter = new Splitter(file, separator, bodyStart, file.text().length(), header.line() + 1, true);
        return Stream.generate(splitter::next).takeWhile(Objects::nonNull);
    }

    /** Returns the finite number in a cell; an error names the column by its header. */
    public double number(Row row, int column) {
        return number(row, header.cell(column), row.cell(column));
    }

    /** Returns the finite number in a text from a row, with a decimal point or comma; an error names the quantity. */
    public double number(Row row, String quantity, String text) {
        try {
            return numbers.parse(text);
        } catch (NumberFormatException e) {
            throw error(row, quantity + (text.isEmpty() ? " is empty" : " " + quoted(text) + " " + e.getMessage()));
        }
    }

    /** Returns an error at a row. */
    public InputFileException error(Row row, String cause) {
        return file.error(row.line(), cause);
    }

    /** Returns a text from a file in a form fit for a one-line message. */
    public static String quoted(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    private static final class Splitter {
        private final TextFile file;
        private final String text;
        private final char separator;
        private final int end;
        private final boolean strict;
        private int position;
        private int line;

        Splitter(TextFile file, char separator, int start, int end, int line, boolean strict) {
            this.file = file;
            this.text = file.text();
            this.separator = separator;
            this.position = start;
            this.end = end;
            this.line = line;
            this.strict = strict;
        }

        @Nullable
        Row next() {
            while (position < end) {
                int first = line;
                List<String> cells = cells();
                if (!cells.stream().allMatch(Splitter::isFiller) && !isComment(cells.get(0))) {
                    return new Row(first, List.copyOf(cells));
                }
            }
            return null;
        }

        private static boolean isComment(String firstCell) {
            return firstCell.startsWith("#")
                    && !SPREADSHEET_ERROR.matcher(firstCell).matches();
        }

        private static boolean isFiller(String cell) {
            return cell.isEmpty() || (cell.length() > 2 && cell.chars().allMatch(c -> "-=+:".indexOf(c) >= 0));
        }

        private List<String> cells() {
            int start = position;
            int first = line;
            List<String> cells = new ArrayList<>();
            var cell = new StringBuilder();
            boolean hashFirst = text.charAt(position) == '#';
            boolean fresh = true;
            boolean inQuotes = false;
            while (position < end && position - start <= MAX_ROW_LENGTH) {
                char c = text.charAt(position++);
                line += c == '\n' ? 1 : 0;
                if (inQuotes) {
                    if (c != '"') {
                        cell.append(c);
                    } else if (position < end && text.charAt(position) == '"') {
                        cell.append(text.charAt(position++));
                    } else {
                        inQuotes = false;
                    }
                } else if (c == '\n') {
                    break;
                } else if (c == separator) {
                    if (separator != ' ' || !fresh) {
                        cells.add(cleaned(cell));
                    }
                    cell.setLength(0);
                    fresh = true;
                } else if (c == '"' && fresh && !(hashFirst && isComment(cells.get(0)))) {
                    inQuotes = true;
                    fresh = false;
                } else if (!(fresh && (c == ' ' || (c == '=' && text.startsWith("\"", position))))) {
                    cell.append(c);
                    fresh = false;
                }
            }
            if (strict && inQuotes) {
                throw file.error(first, "a quotation mark opens a cell and nothing closes it");
            }
            if (strict && position - start > MAX_ROW_LENGTH) {
                throw file.error(first, "the row is longer than the limit of " + MAX_ROW_LENGTH + " characters");
            }
            cells.add(cleaned(cell));
            return cells;
        }

        private static String cleaned(StringBuilder raw) {
            String cell = raw.toString()
                    .replace('\u00A0', ' ')
                    .replace('\u202F', ' ')
                    .replace('\u2212', '-')
                    .replace("\u200B", "")
                    .strip();
            boolean wrapped = cell.length() >= 3 && cell.startsWith("=\"") && cell.endsWith("\"");
            return wrapped ? cell.substring(2, cell.length() - 1).strip() : cell;
        }
    }
}
