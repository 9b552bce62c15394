package org.corad.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.corad.core.internal.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** Splits the text of a table into rows of cells, and passes over blank rows, ruled lines and comments. */
final class RowSplitter {
    static final int MAX_ROW_LENGTH = 100_000;

    private static final Pattern COMMENT_MARK = Pattern.compile("[ \\t]*+(?:#++|%++|!++|//++)[ \\t]*+");

    /** Such as #DIV/0!, #NAME? or #N/A, in any language. Skipping one as a comment would lose its row. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:[\\p{Lu}\\d/_¡¿]++[!?]|N/[ADB]|NV)(?=[\\s,;|]|$)");

    private final TextFile file;
    private final String text;
    private final char separator;
    private final int end;
    private final boolean strict;
    private int position;
    private int line;

    RowSplitter(TextFile file, char separator, int start, int end, int line, boolean strict) {
        this.file = file;
        this.text = file.text();
        this.separator = separator;
        this.position = start;
        this.end = end;
        this.line = line;
        this.strict = strict;
    }

    /** Splits a text of one line, whatever it holds. */
    static List<String> cellsOf(TextFile line, char separator) {
        return line.text().isEmpty()
                ? List.of()
                : new RowSplitter(line, separator, 0, line.text().length(), 1, false).cells();
    }

    /** The number of cells up to the last that is not empty. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static boolean isComment(String text) {
        return COMMENT_MARK.matcher(text).lookingAt()
                && !SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    static String uncommented(String text) {
        return isComment(text) ? COMMENT_MARK.matcher(text).replaceFirst("") : text;
    }

    /** Returns the next row, or null at the end. A comment whose cells pass the test is a row too. */
    @Nullable
    Row next(Predicate<List<String>> keptComment) {
        while (position < end) {
            int first = line;
            List<String> cells = cells();
            if (isComment(cells.get(0))) {
                cells.set(0, uncommented(cells.get(0)));
                if (separator == ' ' && cells.size() > 1) {
                    cells.remove("");
                }
                cells.set(0, HeaderSearch.unlabelled(cells.get(0)));
                if (separator == ' ') {
                    cells.remove("");
                    cells = HeaderSearch.withUnitsJoined(cells);
                }
                if (keptComment.test(cells)) {
                    return new Row(first, List.copyOf(cells));
                }
            } else if (!cells.stream().allMatch(RowSplitter::isFiller)) {
                return new Row(first, List.copyOf(cells));
            }
        }
        return null;
    }

    private static boolean isFiller(String cell) {
        return cell.isEmpty() || (cell.length() > 2 && cell.chars().allMatch(c -> "-=+:".indexOf(c) >= 0));
    }

    private List<String> cells() {
        int start = position;
        int first = line;
        List<String> cells = new ArrayList<>();
        var cell = new StringBuilder();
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
            } else if (c == '#'
                    && !cells.isEmpty()
                    && text.startsWith(" # ", position - 2)
                    && !isComment(cells.get(0))) {
                // A remark ends the row.
                int newline = text.indexOf('\n', position);
                position = newline < 0 ? end : newline;
            } else if (c == ' ' && separator == ' ' && continuesNumber(cell)) {
                int ten = text.indexOf('1', position);
                cell.append(text, position - 1, ten);
                position = ten;
            } else if (c == separator || (separator == ' ' && (c == '\t' || c == '\u00A0'))) {
                if (separator != ' ' || !fresh) {
                    cells.add(cleaned(cell));
                }
                cell.setLength(0);
                fresh = true;
            } else if (c == '"' && fresh && (cells.isEmpty() || !isComment(cells.get(0)))) {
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
        if (separator != ' ' || !fresh || cells.isEmpty()) {
            cells.add(cleaned(cell));
        }
        return cells;
    }

    /** Whether the space just passed is within a number such as {@code 1.1 × 10^17}. */
    private boolean continuesNumber(StringBuilder cell) {
        return !cell.isEmpty()
                && position < end
                && !Character.isDigit(text.charAt(position))
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && DecimalNumbers.TIMES_POWER
                        .matcher(text)
                        .region(position - 1, end)
                        .lookingAt();
    }

    private static String cleaned(StringBuilder raw) {
        for (int k = 0; k < raw.length(); k++) {
            char c = raw.charAt(k);
            raw.setCharAt(k, c > '\uFF00' && c < '\uFF5F' ? (char) (c - 0xFEE0) : c); // full-width forms
        }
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
