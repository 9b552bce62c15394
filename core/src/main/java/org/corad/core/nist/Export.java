package org.corad.core.nist;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.InputFileException;
import org.corad.core.internal.NumberTable;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.corad.core.internal.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** A NIST table, read row by row under the latest header. A header may be up to three rows high, and may come again. */
final class Export {
    /** A number, perhaps with its uncertainty, among the marks that say how well it is known. */
    private static final Pattern MARKED = Pattern.compile(
            "[\\[(\\s]*+([-+]?[\\d.,][\\d.,' ]*+(?:[eE][-+]?\\d++)?)(?:\\(\\d++\\))?(?:[\\])?†&\\sa]|\\+\\s?[a-zA-Z]\\d?)*+");

    private static final Pattern GROUPED_WEIGHT = Pattern.compile("[1-9]\\d{0,2}[.,](?!000)\\d{3}");
    private static final Pattern STARTS_AS_NUMBER =
            Pattern.compile("[\\[(\\s+-]*+[.,]?\\d(?!/cm|/s\\b|0\\^|e\\+?\\d+ ?(?:/s|s\\^?-1))");

    /** A row with no number in any of these is no level and no line. */
    private static final Set<Column> NUMERIC = EnumSet.of(
            Column.J,
            Column.WEIGHT,
            Column.LEVEL,
            Column.DECAY,
            Column.WEIGHTED_DECAY,
            Column.STRENGTH,
            Column.LOWER_ENERGY,
            Column.BOTH_ENERGIES,
            Column.LOWER_J);

    private final TextFile file;
    private final TextTable table;
    private final Predicate<Set<Column>> isHeader;
    private final @Nullable EnergyUnit statedUnit;
    private final Notes notes;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<Column, EnergyUnit> units = new EnumMap<>(Column.class);
    private List<String> headings = List.of();
    private int headerLine;
    private Row row;

    Export(Path path, String expected, Predicate<Set<Column>> isHeader, @Nullable EnergyUnit statedUnit, Notes notes) {
        this.isHeader = isHeader;
        this.statedUnit = statedUnit;
        this.notes = notes;
        file = WebPage.unwrap(TextFile.read(path));
        table = TextTable.find(file, expected, this::isHeader);
        row = table.header();
    }

    /** Makes each row of data the current one in turn. */
    void forEachRow(Consumer<Export> reader) {
        List<Row> header = new ArrayList<>(List.of(table.header()));
        Set<String> firstHeadings = Set.copyOf(table.header().cells());
        List<Row> footer = new ArrayList<>();
        table.rows().forEachOrdered(next -> {
            row = next;
            boolean hasNumbers = next.cells().stream()
                    .anyMatch(c -> STARTS_AS_NUMBER.matcher(c).lookingAt());
            // Telling a header is slow, so a row with numbers is asked only if it repeats a heading.
            boolean mayBeHeader =
                    !hasNumbers || next.cells().stream().anyMatch(c -> !c.isEmpty() && firstHeadings.contains(c));
            if (mayBeHeader && isHeader(next.cells())) {
                header.clear();
                header.add(next);
            } else if (!hasNumbers && !header.isEmpty() && header.size() < 3) {
                header.add(next);
            } else if (hasNumbers
                    || next.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                if (!header.isEmpty()) {
                    adopt(header);
                    header.clear();
                }
                // Text that no row of numbers follows is a footer.
                footer.add(next);
                if (!NumberTable.isSummary(next)
                        && NUMERIC.stream()
                                .anyMatch(column ->
                                        STARTS_AS_NUMBER.matcher(text(column)).lookingAt())) {
                    for (Row each : footer) {
                        row = each;
                        checkWidth();
                        reader.accept(this);
                    }
                    footer.clear();
                }
            }
        });
        if (!footer.isEmpty()) {
            note(footer.get(0).line(), "the text below the table was left out");
        }
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    String heading(Column column) {
        return headings.get(columns.getOrDefault(column, 0));
    }

    /** The current row's cell, which is empty if there is no such column. */
    String text(Column column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    int line() {
        return row.line();
    }

    /** The number in a text of the current row, without its marks. It must not be negative. */
    double number(String quantity, String text) {
        Matcher marked = MARKED.matcher(text);
        double value = table.number(
                row,
                quantity,
                text.length() < 80 && marked.matches() ? marked.group(1).strip() : text);
        if (value < 0) {
            throw error(
                    line(),
                    quantity + " " + TextTable.quoted(text)
                            + " is negative (a spreadsheet does that to a number in parentheses)");
        }
        return value + 0.0; // turns -0.0 into 0.0
    }

    /** The statistical weight in a text of the current row, or 0 if the text is empty. */
    int weight(String text) {
        // A weight is whole, so the mark in 3.200 or 3,200 can only part thousands.
        String digits =
                GROUPED_WEIGHT.matcher(text).matches() ? text.replace(".", "").replace(",", "") : text;
        double weight = text.isEmpty() ? 0 : number("g", digits.replaceFirst("[.,]000$", ""));
        if (!text.isEmpty() && (weight < 1 || weight > 1e7 || weight != Math.rint(weight))) {
            throw error(line(), "g " + TextTable.quoted(text) + " must be a whole number from 1 to 1e7");
        }
        return (int) weight;
    }

    /** The energy in J in a text of the current row, in a column's unit. */
    double energy(Column column, String text) {
        return number("the energy", text)
                * units.computeIfAbsent(column, this::unit).joules();
    }

    /** What the last digit of that energy is worth, in J. Zeros at its end may have been lost, so they do not count. */
    double lastDigit(Column column, String text) {
        int decimals = BigDecimal.valueOf(number("the energy", text))
                .stripTrailingZeros()
                .scale();
        return Math.pow(10, -Math.max(0, decimals))
                * units.computeIfAbsent(column, this::unit).joules();
    }

    void note(int line, String what) {
        notes.add(file.name(), line, what);
    }

    InputFileException error(int line, String cause) {
        return file.error(line, cause);
    }

    private boolean isHeader(List<String> cells) {
        if (cells.size() < 2) {
            return false;
        }
        Set<Column> found = EnumSet.noneOf(Column.class);
        for (String cell : cells) {
            String plain = Column.plain(cell);
            EnumSet.allOf(Column.class).stream()
                    .filter(c -> c.isHeadedBy(plain))
                    .forEach(found::add);
        }
        return isHeader.test(found);
    }

    /** Joins a header's rows. In a pipe table "Lower level" spans the columns that the last row names. */
    private void adopt(List<Row> header) {
        Row top = header.get(0);
        Row last = header.get(header.size() - 1);
        int span = Math.max(0, last.cells().size() - top.cells().size()) / 2 + 1;
        headings = new ArrayList<>();
        for (int k = 0; k < top.cells().size(); k++) {
            String heading = Column.plain(top.cell(k));
            if (heading.equals("lowerlevel") || heading.equals("upperlevel")) {
                for (int part = 0; part < span; part++) {
                    headings.add(Column.plain(last.cell(headings.size())) + (heading.startsWith("l") ? "i" : "k"));
                }
            } else {
                String below = header.size() > 1 ? Column.plain(header.get(1).cell(k)) : "";
                boolean isUnit = below.startsWith("(")
                        || below.startsWith("[")
                        || below.matches("(1/|per)?cm.*|[km]?ev|ry.*|hartree|k?j(/mol)?|.*(s-1|/s)");
                headings.add(
                        isUnit ? heading + "(" + below.replaceAll("[()]", " ").strip() + ")" : heading);
            }
        }
        headerLine = top.line();
        columns.clear();
        units.clear();
        for (Column column : Column.values()) {
            for (int k = 0; k < headings.size(); k++) {
                // Of "level" and "energy_eV", the first only numbers the rows.
                boolean better = !has(column)
                        || (column == Column.LEVEL && heading(column).equals("level"));
                if (better && column.isHeadedBy(headings.get(k))) {
                    columns.put(column, k);
                }
            }
        }
    }

    /** A stray comma shifts the cells after it, which would otherwise pass for other numbers. */
    private void checkWidth() {
        if (table.separator() == ','
                && row.cells().stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw error(
                    line(),
                    "the row has more cells than the header's " + headings.size()
                            + "; put a cell that holds a comma in quotes");
        }
    }

    private EnergyUnit unit(Column column) {
        String unit = heading(column).replaceFirst("^(level|energy|ei-?|ek)+", "");
        EnergyUnit named = unit.contains("cm")
                ? EnergyUnit.PER_CENTIMETRE
                : unit.matches("(in)?\\W*ev(\\W.*)?")
                        ? EnergyUnit.ELECTRON_VOLT
                        : unit.matches("(in)?\\W*ry.*")
                                ? EnergyUnit.RYDBERG
                                : unit.contains("hartree") ? EnergyUnit.HARTREE : null;
        if (named == null ? unit.matches("[(\\[].*\\p{L}.*") : unit.matches(".*(10|1e).*")) {
            throw error(
                    headerLine,
                    "the energy unit " + TextTable.quoted(unit) + " is unknown; use (cm-1), (eV), (Ry) or (Hartree)");
        }
        if (named != null) {
            if (statedUnit != null && statedUnit != named) {
                note(headerLine, "the header's own energy unit was used, not the one stated");
            }
            return named;
        }
        if (statedUnit == null) {
            throw error(
                    headerLine,
                    "the energy unit cannot be told; add (cm-1), (eV) or (Ry) to the heading, or state it with --energy-unit or withEnergyUnit");
        }
        return statedUnit;
    }
}
