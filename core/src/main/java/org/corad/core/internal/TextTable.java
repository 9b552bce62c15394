package org.corad.core.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.corad.core.InputFileException;

/**
 * A table in a user's text file, split at tabs, commas, semicolons, pipes or runs of spaces. Cells lose their quotes,
 * their {@code ="…"} wrapping and their outer spaces. Blank rows, ruled lines and comments are skipped, but the header
 * and a row of units may stand behind a comment mark. Rows are split as they are asked for, so a reader can refuse a long
 * file early. One thread owns a table.
 */
public final class TextTable {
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
    private final ToIntFunction<List<String>> rank;
    private final char separator;
    private final Row header;
    private final boolean isCommented;
    private final List<Row> unitRows;
    private final DecimalNumbers numbers;

    private TextTable(
            TextFile file, ToIntFunction<List<String>> rank, HeaderSearch.Candidate found, List<Row> unitRows) {
        this.file = file;
        this.rank = rank;
        this.unitRows = unitRows;
        separator = found.separator();
        header = found.header();
        isCommented = found.isCommented();
        numbers = new DecimalNumbers(
                separator == ';',
                () -> rows().flatMap(row -> row.cells().stream()).map(UnitRow::numberIn));
    }

    /**
     * Finds the table under a line that, split at one of the separators, passes for its header.
     *
     * @param expected what the header must hold, for the error if there is none, such as "the columns T_K and ne_m3"
     */
    public static TextTable find(TextFile file, String expected, Predicate<List<String>> isHeader) {
        return findBest(file, expected, cells -> isHeader.test(cells) ? 1 : 0);
    }

    /** Does the same where a title could pass too: the header is the line of the highest rank above 0. */
    public static TextTable findBest(TextFile file, String expected, ToIntFunction<List<String>> rank) {
        var search = new HeaderSearch(file, rank);
        HeaderSearch.Candidate found = search.best();
        TextFile mended = found != null && found.isExact() ? file : LooseHeader.mended(file);
        if (!mended.equals(file)) {
            var again = new HeaderSearch(mended, rank);
            HeaderSearch.Candidate other = again.best();
            if (other != null && (found == null || (other.isExact() && other.rank() >= found.rank()))) {
                return new TextTable(mended, rank, other, again.neighbours(other));
            }
        }
        if (found == null) {
            throw file.error(
                    0,
                    (file.text().isBlank() ? "the file is empty; it needs a" : "found no") + " header row with "
                            + expected);
        }
        return new TextTable(file, rank, found, search.neighbours(found));
    }

    /** Returns the header row. */
    public Row header() {
        return header;
    }

    /** Returns the character that parts the cells. */
    public char separator() {
        return separator;
    }

    /** Returns the rows below the header, with any rows of units and repeated headers. */
    public Stream<Row> rows() {
        String text = file.text();
        int start = 0;
        for (int line = 0; line < header.line() && start < text.length(); line++) {
            start = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start) + 1;
        }
        var splitter = new RowSplitter(file, separator, start, text.length(), header.line() + 1, true);
        // A later comment may give units, or be another header if this one is a comment too.
        Predicate<List<String>> isHeading =
                cells -> cells.size() == header.cells().size()
                        && ((isCommented && rank.applyAsInt(cells) >= rank.applyAsInt(header.cells()))
                                || UnitRow.fits(cells, header.cells()));
        return Stream.concat(
                unitRows.stream(),
                Stream.generate(() -> splitter.next(isHeading))
                        .takeWhile(Objects::nonNull)
                        .filter(row -> unitRows.stream().noneMatch(units -> units.line() == row.line()))
                        .map(row -> separator == ' ' && row.cells().stream().noneMatch(DecimalNumbers::isNumber)
                                ? new Row(row.line(), HeaderSearch.withUnitsJoined(row.cells()))
                                : row));
    }

    /** Returns the rows of numbers alone, and stops at one more than the most that are wanted. */
    public NumberTable numbers(int mostRows) {
        return new NumberTable(this, mostRows);
    }

    boolean hasCommentedHeader() {
        return isCommented;
    }

    boolean isHeader(Row row) {
        return rank.applyAsInt(row.cells()) > 0;
    }

    /** Returns the finite number in a cell; an error names the column by its header, whose unit the cell may repeat. */
    public double number(Row row, int column) {
        return number(row, header.cell(column), UnitRow.without(row.cell(column), header.cell(column)));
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
}
