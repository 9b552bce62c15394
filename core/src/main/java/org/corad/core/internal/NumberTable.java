package org.corad.core.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.corad.core.internal.TextTable.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of numbers in a {@link TextTable}, under a header that includes any row of units above or below them. Subtitles, repeated
 * headers, totals, footers and any other table below are left out.
 */
public final class NumberTable {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:(?:grand |sub)?totals?|sum(?:me)?|mean|average|median|min(?:imum)?|max(?:imum)?)\\b.*");

    /** What stands in for a number. A row of these is a faulty row, and no title. */
    private static final Pattern MISSING = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity)|n/?a|null|\\*++|\\?|#.*");

    private final TextTable table;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private List<String> header;

    NumberTable(TextTable table, int mostRows) {
        this.table = table;
        header = table.header().cells();
        Row otherHeader = null;
        List<String> withUnitsBelow = null;
        boolean afterText = false;
        for (Iterator<Row> all = table.rows().iterator(); all.hasNext() && rows.size() <= mostRows; ) {
            Row row = all.next();
            boolean fits = UnitRow.fits(row.cells(), table.header().cells());
            if (fits || (rows.isEmpty() && RowSplitter.width(row.cells()) > 1 && UnitRow.share(row.cells()) == 1)) {
                List<String> joined = UnitRow.join(header, row.cells());
                if (!fits && table.separator() == ' ' && !joined.equals(header)) {
                    throw table.error(
                            row,
                            "this row of units needs one for each of the " + header.size()
                                    + " columns, or a - for none");
                }
                withUnitsBelow = otherHeader == null && !rows.isEmpty() ? joined : withUnitsBelow;
                otherHeader = rows.isEmpty() || joined.equals(header) ? otherHeader : row;
                header = rows.isEmpty() ? joined : header;
            } else if (isText(row) && repeatsHeader(row)) {
                afterText = false;
            } else if (isText(row)) {
                leftOut.add(row.line());
                afterText = !rows.isEmpty();
                otherHeader = afterText && table.isHeader(row) && hasWidthOfHeader(row) ? row : otherHeader;
            } else if (afterText
                    && RowSplitter.width(row.cells())
                            != RowSplitter.width(rows.get(0).cells())
                    && !hasWidthOfHeader(row)) {
                leftOut.add(row.line());
            } else {
                requireOneHeader(otherHeader);
                rows.add(row);
                afterText = false;
            }
        }
        // Had numbers followed units that differ, the table would have been refused.
        header = withUnitsBelow == null ? header : withUnitsBelow;
        // Between spaces, one word too many in a header would move every name after it to the wrong column.
        if (table.hasCommentedHeader()
                && table.separator() == ' '
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> row.cells().size() < header.size())) {
            throw table.error(
                    table.header(), "the header has " + header.size() + " names, but no row has as many numbers");
        }
    }

    /** Returns whether a row starts with a word such as Total. */
    public static boolean isSummary(Row row) {
        return SUMMARY.matcher(row.cell(0)).matches();
    }

    private boolean repeatsHeader(Row row) {
        return UnitRow.key(String.join(" ", row.cells()))
                .equals(UnitRow.key(String.join(" ", table.header().cells())));
    }

    private boolean hasWidthOfHeader(Row row) {
        return row.cells().size() == header.size() || RowSplitter.width(row.cells()) == RowSplitter.width(header);
    }

    /** A row with a mistyped or missing number is not text, so that it is refused and not lost. */
    private boolean isText(Row row) {
        long numbers = row.cells().stream().filter(NumberTable::standsForNumber).count();
        long words = row.cells().stream().filter(cell -> !cell.isEmpty()).count() - numbers;
        if (rows.isEmpty()) {
            boolean isCount = row.cells().size() == 1 && header.size() > 2;
            return isCount || (words > 0 && (numbers == 0 || (words >= numbers && !hasWidthOfHeader(row))));
        }
        List<String> first = rows.get(0).cells();
        int[] numeric = IntStream.range(0, first.size())
                .filter(column -> UnitRow.isNumber(first.get(column)))
                .toArray();
        long kept = IntStream.of(numeric)
                .filter(column -> standsForNumber(row.cell(column)))
                .count();
        if (UnitRow.isNumber(first.get(0)) && !standsForNumber(row.cell(0))) {
            return isSummary(row) || (words > 0 && 2 * kept <= numeric.length);
        }
        return words > 0 && (kept == 0 || (kept < numeric.length && row.cells().size() < RowSplitter.width(first)));
    }

    private static boolean standsForNumber(String cell) {
        return UnitRow.isNumber(cell) || MISSING.matcher(cell).matches();
    }

    private void requireOneHeader(@Nullable Row other) {
        if (other != null) {
            throw table.error(
                    other,
                    "the names or units in this row differ from those of line "
                            + table.header().line() + "; a table needs the same columns and units throughout");
        }
    }

    /** Returns the columns' names, each with its unit in brackets if a row of units adds one. */
    public List<String> header() {
        return header;
    }

    /** Returns the rows. There is one more than was asked for if the table is longer. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the lines below the header that were left out as text, or as rows of another table. */
    public List<Integer> leftOut() {
        return leftOut;
    }

    /** Returns the column of a name such as {@code x_m}, however it is spelled, and refuses one in another unit. */
    public int column(String name) {
        int column = indexOf(header, name);
        if (column < 0) {
            int plain = indexOf(table.header().cells(), name);
            throw table.error(
                    table.header(),
                    plain < 0
                            ? "the column " + name + " is missing"
                            : "the column " + TextTable.quoted(header.get(plain))
                                    + " has two units; it must be in that of " + name);
        }
        return column;
    }

    /** Returns the first column of a header that spells a name in some way, or -1. */
    public static int indexOf(List<String> header, String name) {
        return IntStream.range(0, header.size())
                .filter(column -> header.get(column).equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> header.stream().map(UnitRow::key).toList().indexOf(UnitRow.key(name)));
    }
}
