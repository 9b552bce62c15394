package org.corad.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.corad.core.internal.TextTable.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header of a table. A title or a comment may name the columns too, so every line above the numbers is tried,
 * also behind a comment mark, and the one that suits the first row of numbers best is taken.
 */
final class HeaderSearch {
    private static final String SEPARATORS = "\t,;| ";
    private static final int MAX_TITLE_LINES = 2000;
    private static final Pattern LABEL = Pattern.compile("(?i)^(?:columns?|fields?|units?) ?[:=]\\s*+");

    /** A mark that opens a header, or the number before a name as in {@code 2:T_K}. */
    private static final Pattern NO_NAME = Pattern.compile("^\\s*+[*;>$]++\\s|(?<!\\S)\\d{1,2}[:.)] ?(?=\\p{L})");

    /**
     * A line that passes for the header.
     *
     * @param separator that of the rows below it
     * @param fit 2 if the first row of numbers has as many cells, 1 if it has fewer, and else 0
     * @param dataLine the line of that row
     */
    record Candidate(Row header, char separator, int rank, int fit, boolean isCommented, int dataLine) {
        boolean isExact() {
            return fit == 2;
        }
    }

    private static final Comparator<Candidate> ORDER = Comparator.comparingInt(Candidate::rank)
            .thenComparingInt(Candidate::fit)
            .thenComparing(candidate -> !candidate.isCommented)
            .thenComparingInt(candidate -> candidate.header.line());

    private final TextFile file;
    private final ToIntFunction<List<String>> rank;

    /** The first lines of the file, with an empty one for each that is too long. */
    private final List<String> lines;

    HeaderSearch(TextFile file, ToIntFunction<List<String>> rank) {
        this.file = file;
        this.rank = rank;
        lines = file.text()
                .lines()
                .limit(MAX_TITLE_LINES + 100L)
                .map(line -> line.length() > RowSplitter.MAX_ROW_LENGTH ? "" : line)
                .toList();
    }

    @Nullable
    Candidate best() {
        Candidate best = null;
        int last = Math.min(lines.size(), MAX_TITLE_LINES);
        for (int line = 1; line <= last && (best == null || line < best.dataLine); line++) {
            for (int k = 0; k < SEPARATORS.length(); k++) {
                char separator = SEPARATORS.charAt(k);
                for (List<String> cells : readings(line, separator)) {
                    int own = rank.applyAsInt(cells);
                    Candidate found = own > 0 ? candidate(new Row(line, cells), separator, own) : null;
                    best = found != null && (best == null || ORDER.compare(found, best) > 0) ? found : best;
                }
            }
        }
        return best;
    }

    /** The rows of units around a header that splitting it like the numbers would miss: above it, in comments, or with spaces inside. */
    List<Row> neighbours(Candidate found) {
        int header = found.header.line();
        return Stream.concat(
                        Stream.of(header - 1),
                        Stream.iterate(header + 1, line -> line < found.dataLine, line -> line + 1)
                                .filter(line -> isCommented(line) || (found.separator == ' ' && line <= lines.size())))
                .filter(line -> line >= 1)
                .flatMap(line -> SEPARATORS
                        .chars()
                        .boxed()
                        .flatMap(separator -> readings(line, (char) (int) separator).stream())
                        .filter(cells -> UnitRow.fits(cells, found.header.cells()))
                        .limit(1)
                        .map(cells -> new Row(line, cells)))
                .toList();
    }

    private boolean isCommented(int line) {
        return line <= lines.size() && RowSplitter.isComment(lines.get(line - 1));
    }

    /** The ways to split a line of names. Between spaces, a name may hold spaces too. */
    private List<List<String>> readings(int line, char separator) {
        String whole = unlabelled(lines.get(line - 1));
        if (separator != ' ') {
            // Bars may frame a header whose rows have none.
            return whole.indexOf(separator) < 0
                    ? List.of()
                    : Stream.of(whole, whole.replaceFirst("^\\|", ""))
                            .distinct()
                            .map(text -> split(text, separator))
                            .toList();
        }
        String text = NO_NAME.matcher(whole).replaceAll("");
        return Stream.of(
                        withUnitsJoined(split(text, ' ')),
                        split(text.strip().replaceAll("\\s{2,}+|\\t", "\t"), '\t'),
                        split(text.strip().replaceAll("(?<=[)\\]])\\s++", "\t"), '\t'))
                .distinct()
                .toList();
    }

    /** A line without its comment mark, or a label such as {@code Units:}. */
    static String unlabelled(String line) {
        return LABEL.matcher(RowSplitter.uncommented(line)).replaceFirst("");
    }

    /** Makes one cell of {@code T (K)}, and of {@code [km s-1]}. */
    static List<String> withUnitsJoined(List<String> words) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            boolean isOpen = last.matches(".*[(\\[][^)\\]]*+");
            boolean endsUnit = (last + " " + word).matches("[kc]?m s\\^?-1|k?g c?m\\^?-[23]");
            if (isOpen
                    || endsUnit
                    || (word.matches("[(\\[/].*") && !last.isEmpty() && !last.matches(".*[)\\]]"))
                    || last.endsWith(" /")) {
                cells.set(cells.size() - 1, last + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    private List<String> split(String text, char separator) {
        return RowSplitter.cellsOf(new TextFile(file.name(), text), separator);
    }

    /** The rows need not have their header's separator, as when NumPy is given a header with spaces. */
    private Candidate candidate(Row header, char own, int rank) {
        boolean isCommented = isCommented(header.line());
        int width = RowSplitter.width(header.cells());
        for (int line = header.line() + 1; line <= Math.min(lines.size(), header.line() + 100); line++) {
            for (char separator : isCommented(line) ? new char[0] : (own + SEPARATORS).toCharArray()) {
                List<String> cells = split(lines.get(line - 1), separator);
                long numbers = cells.stream().filter(UnitRow::isNumber).count();
                boolean isExact = cells.size() == header.cells().size() || RowSplitter.width(cells) == width;
                if (!isExact
                        && separator == own
                        && 2 * numbers > width
                        && hasUnnamedLabel(header, lines.get(line - 1), cells)) {
                    List<String> names = Stream.concat(Stream.of(""), header.cells().stream())
                            .toList();
                    return new Candidate(new Row(header.line(), names), separator, rank, 2, isCommented, line);
                }
                // A title between spaces soon has two numbers.
                boolean isData = separator == own
                        ? numbers > (isExact ? 0 : own == ' ' ? 2 : 1)
                        : isExact && 2 * numbers > width;
                if (isData && !UnitRow.fits(cells, header.cells())) {
                    int fit = isExact ? 2 : RowSplitter.width(cells) < width ? 1 : 0;
                    return new Candidate(header, separator, rank, fit, isCommented, line);
                }
            }
        }
        return new Candidate(header, own, rank, 0, isCommented, header.line() + 101);
    }

    /**
     * Whether a row's one cell too many is its first, and not its last. R puts such a label in quotes, and pandas leaves
     * the header blank above it.
     */
    private boolean hasUnnamedLabel(Row header, String row, List<String> cells) {
        String names = lines.get(header.line() - 1);
        int indent = names.length() - names.stripLeading().length();
        String label = cells.get(0);
        boolean isBelowBlank = indent >= row.indexOf(label) + (UnitRow.isNumber(label) ? label.length() : 1);
        boolean isQuoted = names.startsWith("\"") && row.startsWith("\"") && !row.endsWith("\"");
        return cells.size() == header.cells().size() + 1
                && label.matches("\\d++|\\p{L}.*")
                && !isCommented(header.line())
                && (isBelowBlank || isQuoted);
    }
}
