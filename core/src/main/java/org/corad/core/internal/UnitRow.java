package org.corad.core.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of units beside a table's header. */
final class UnitRow {
    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[(\\[]? ?(?:|-++|[–—1]|n/?a|none|dimensionless|unitless) ?[)\\]]?");

    /** Only tells such a row from a title. Whether a unit suits its column is for the table's reader to say. */
    private static final Pattern UNIT = Pattern.compile(
            "(?:(?:1e|per|[kcnmu]?m|[kcmu]?m?s|k?g|k?k|cc|[km]?ev|ry|rydberg|hartree|pa|w|j|sr|erg|dyn|kelvin|(?:kilo)?met(?:er|re)s?|\\d)\\d*+(?: |$))++");

    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+.,\\d]++(?:[eEdD][-+]?\\d++|" + DecimalNumbers.TIMES_POWER + ")?+) ?([\\p{L}/].*)");

    private UnitRow() {}

    /** Whether some cells can be the units of a header's columns, one for each. */
    static boolean fits(List<String> cells, List<String> header) {
        return (cells.size() == header.size() || RowSplitter.width(cells) == RowSplitter.width(header))
                && share(cells) >= 0.5;
    }

    /** The share of the cells, of those that say anything, that are plainly units; 0 if one is a number. */
    static double share(List<String> cells) {
        List<String> named =
                cells.stream().filter(cell -> !NO_UNIT.matcher(cell).matches()).toList();
        boolean hasNumber =
                named.stream().anyMatch(cell -> isNumber(cell) && !cell.matches("1(?:e[-+]?\\d+ ?\\p{L}|/).*"));
        return hasNumber || named.isEmpty()
                ? 0
                : named.stream().filter(UnitRow::isUnit).count() / (double) named.size();
    }

    /** Whether a cell is a number, perhaps with its unit. */
    static boolean isNumber(String cell) {
        return DecimalNumbers.isNumber(numberIn(cell));
    }

    private static boolean isUnit(String cell) {
        return cell.length() < 40
                && (cell.matches("[(\\[].*[)\\]]") || UNIT.matcher(words(cell)).matches());
    }

    /**
     * The header with each unit in brackets after its name, unless the name ends in that unit already. A name that ends
     * in another one so gets two, which no reader knows.
     */
    static List<String> join(List<String> header, List<String> units) {
        return IntStream.range(0, header.size())
                .mapToObj(column -> {
                    String name = header.get(column);
                    String unit = column < units.size() ? units.get(column) : "";
                    return NO_UNIT.matcher(unit).matches() || endsIn(name, unit)
                            ? name
                            : name + " (" + unit.replaceAll("^[(\\[]|[)\\]]$", "") + ")";
                })
                .toList();
    }

    /** The number in a cell such as {@code 5 km}, or else the cell. */
    static String numberIn(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() && isUnit(parts.group(2)) ? parts.group(1) : cell;
    }

    /** The number in such a cell if its unit is the one that its column's name ends in, or else the cell. */
    static String without(String cell, String name) {
        String number = numberIn(cell);
        return number.length() < cell.length() && endsIn(name, cell.substring(number.length())) ? number : cell;
    }

    private static boolean endsIn(String name, String unit) {
        String ending = key(unit);
        String words = words(name);
        return IntStream.range(1, words.length())
                .anyMatch(start -> words.charAt(start - 1) == ' '
                        && key(words.substring(start)).equals(ending));
    }

    /** Equal for the spellings of a name with its unit, such as {@code v_km_s}, {@code v (km/s)} and {@code V [km s-1]}. */
    static String key(String text) {
        return words(text)
                .replaceAll("\\bper\\b|^1 |(?<=[a-z]) ?1$| 1(?= [a-z])", "")
                .replace(" ", "");
    }

    private static String words(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d+]++", " ")
                .strip();
    }
}
