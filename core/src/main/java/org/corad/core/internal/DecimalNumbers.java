package org.corad.core.internal;

import java.text.Normalizer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one table's numbers. Whether {@code 1,234} has a decimal or a thousands mark is told from the other cells. */
public final class DecimalNumbers {
    /** A power of ten: {@code 10^-3}, {@code 10**(-3)}, {@code 10^{-3}} or {@code 10⁻³}. */
    private static final String POWER = "10(?:(?:\\^|\\*\\*)[({]?[+-]?\\d{1,3}+[)}]?|[⁺⁻]?[⁰¹²³⁴-⁹]{1,3}+)";

    /** What follows the digits in {@code 1.1 × 10^17}. */
    static final Pattern TIMES_POWER = Pattern.compile(" ?[×xX*·⋅] ?" + POWER);

    private static final Pattern WITH_POWER = Pattern.compile("(?:(.*\\d\\.?) ?[×xX*·⋅] ?|([+-]?))(" + POWER + ")");

    /** Fortran leaves out the E where it has no room, and old tables always do. */
    private static final Pattern WITHOUT_E = Pattern.compile("([+-]?(?:\\d++\\.\\d*+|\\.\\d++))([+-]\\d{1,3})");

    /** The same where it could be a range, as 2.5-10 could. */
    private static final Pattern RANGE = Pattern.compile("\\d++\\.\\d*+-[1-9]\\d?");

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
    private boolean leavesOutE;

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
                        .anyMatch(form -> form.matcher(withE(text)).matches());
    }

    /** Returns a number that stands by itself, where a comma is a decimal mark; NaN if the text is none. */
    public static double alone(String text) {
        String plain = withE(text);
        return PLAIN.matcher(plain).matches() && !RANGE.matcher(text).matches() ? toDouble(plain) : Double.NaN;
    }

    private static double toDouble(String plain) {
        return Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }

    /** Spells any exponent with an e. */
    private static String withE(String text) {
        if (text.length() > 100 || PLAIN.matcher(text).matches()) {
            return text;
        }
        Matcher power = WITH_POWER.matcher(text);
        if (power.matches()) {
            String exponent = Normalizer.normalize(power.group(3).substring(2), Normalizer.Form.NFKC);
            return (power.group(1) == null ? power.group(2) + "1" : power.group(1)) + "e"
                    + exponent.replace('\u2212', '-').replaceAll("[^-\\d]", "");
        }
        Matcher bare = WITHOUT_E.matcher(text);
        return bare.matches() ? bare.group(1) + "e" + bare.group(2) : text;
    }

    /** The message of a NumberFormatException continues a sentence whose subject is the text. */
    double parse(String text) {
        if (RANGE.matcher(text).matches()) {
            survey();
            if (!leavesOutE) {
                throw new NumberFormatException("could be a range or a power of ten; write a power with an e");
            }
        }
        double value = toDouble(canonical(withE(text)));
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
            return text;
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

    private void note(String written) {
        leavesOutE |=
                WITHOUT_E.matcher(written).matches() && !RANGE.matcher(written).matches();
        String cell = withE(written);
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
