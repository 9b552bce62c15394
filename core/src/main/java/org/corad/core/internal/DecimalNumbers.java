package org.corad.core.internal;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one table's numbers. Whether {@code 1,234} has a decimal or a thousands mark is told from the other cells. */
final class DecimalNumbers {
    private static final String EXPONENT = "(?:[eEdD][+-]?\\d{1,4})?";
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)" + EXPONENT);
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,9}(?:,\\d*+)?");
    private static final Pattern SPACE_GROUPS =
            Pattern.compile("[+-]?\\d{1,3}(?:[ '’\u2009]\\d{3}){0,9}(?:[.,](?:\\d{3} ){0,9}\\d*+)?");

    private final boolean commaByDefault;
    private final Supplier<Stream<String>> cells;
    private boolean surveyed;
    private boolean hasDecimalPoints;
    private boolean hasDecimalCommas;
    private boolean hasPointGroups;

    DecimalNumbers(boolean commaByDefault, Supplier<Stream<String>> cells) {
        this.commaByDefault = commaByDefault;
        this.cells = cells;
    }

    /** Whether a text is a number in some notation. */
    static boolean isNumber(String text) {
        return !text.isEmpty()
                && !Character.isLetter(text.charAt(0))
                && text.chars().anyMatch(Character::isDigit)
                && Stream.of(PLAIN, COMMA_GROUPS, POINT_GROUPS, SPACE_GROUPS)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    /** The message of a NumberFormatException continues a sentence whose subject is the text. */
    double parse(String text) {
        double value = Double.parseDouble(canonical(text).replace('d', 'e').replace('D', 'e'));
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("is too large");
        }
        return value;
    }

    private String canonical(String text) {
        if (AMBIGUOUS.matcher(text).matches()) {
            survey();
            boolean comma = text.contains(",");
            boolean decimal = comma
                    ? !hasDecimalPoints && (hasDecimalCommas || commaByDefault)
                    : hasDecimalPoints || !hasDecimalCommas;
            if (decimal) {
                return text.replace(',', '.');
            }
            if (comma ? hasDecimalPoints && !hasDecimalCommas : hasPointGroups) {
                return text.replaceAll("[.,]", "");
            }
            throw new NumberFormatException("could hold a decimal or a thousands mark; save the table with one kind of"
                    + " decimal mark and no thousands marks");
        }
        if (PLAIN.matcher(text).matches()) {
            return text.replace(',', '.');
        }
        if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (POINT_GROUPS.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        if (SPACE_GROUPS.matcher(text).matches() && text.chars().anyMatch(Character::isDigit)) {
            return text.replaceAll("[ '’\u2009]", "").replace(',', '.');
        }
        if (text.endsWith("-") && !text.startsWith("-") && isNumber(text.substring(0, text.length() - 1))) {
            return "-" + canonical(text.substring(0, text.length() - 1));
        }
        throw new NumberFormatException(
                text.matches("\\(\\d.*\\)")
                        ? "is not a number, as its brackets could mean a doubt or a minus"
                        : "is not a number");
    }

    private void survey() {
        if (!surveyed) {
            surveyed = true;
            cells.get().limit(200_000).forEach(this::note);
        }
    }

    private void note(String cell) {
        if (AMBIGUOUS.matcher(cell).matches()) {
            return;
        }
        if (PLAIN.matcher(cell).matches()) {
            // A spreadsheet with decimal commas leaves 1.5e19 as the text that it was.
            hasDecimalPoints |= cell.contains(".") && !(commaByDefault && cell.matches(".*[eEdD].*"));
            hasDecimalCommas |= cell.contains(",");
        } else {
            hasDecimalPoints |= COMMA_GROUPS.matcher(cell).matches();
            hasPointGroups |= POINT_GROUPS.matcher(cell).matches();
            hasDecimalCommas |= hasPointGroups;
        }
    }
}
