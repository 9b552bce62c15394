package org.corad.examples.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.Constants;
import org.corad.core.nist.EnergyUnit;
import org.corad.examples.output.Csv;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Positive numbers with units, as typed on the command line or in a case file. A bare number has the first unit listed.
 * Results are in SI units. Each method takes the option's name, for errors.
 */
public enum Quantity {
    SPEED,
    PRESSURE,
    TEMPERATURE,
    LENGTH,
    WAVELENGTH,
    NUMBER_DENSITY,
    MASS_DENSITY,
    CROSS_SECTION,
    ENERGY,
    MASS,
    TIME,
    FACTOR;

    static final int MAX_VALUES = 100_000;
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+(?:_\\d+)*\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?)\\s*(.*)");

    private record Unit(double size, List<String> names) {
        Unit(double size, String... names) {
            this(size, List.of(names));
        }
    }

    /** A number as typed, kept in decimal so that steps such as 0.1 add up exactly. */
    private record Typed(BigDecimal number, Unit unit, boolean bare) {
        BigDecimal si() {
            return number.multiply(BigDecimal.valueOf(unit.size));
        }
    }

    private List<Unit> units() {
        double electronVolt = Constants.ELECTRON_VOLT / Constants.BOLTZMANN;
        return switch (this) {
            case SPEED ->
                List.of(new Unit(1e3, "km/s", "kms-1"), new Unit(1, "m/s", "ms-1"), new Unit(1e-2, "cm/s", "cms-1"));
            case PRESSURE ->
                List.of(
                        new Unit(1, "Pa", "N/m2"),
                        new Unit(1e-3, "mPa"),
                        new Unit(100, "hPa", "mbar"),
                        new Unit(1e3, "kPa"),
                        new Unit(1e6, "MPa"),
                        new Unit(1e5, "bar"),
                        new Unit(101_325, "atm"),
                        new Unit(101_325.0 / 760, "Torr"),
                        new Unit(101.325 / 760, "mTorr"),
                        new Unit(0.1, "dyn/cm2", "dyncm-2", "Ba"));
            case TEMPERATURE ->
                List.of(
                        new Unit(1, "K"),
                        new Unit(1e3, "kK"),
                        new Unit(electronVolt, "eV"),
                        new Unit(1e3 * electronVolt, "keV"));
            case LENGTH ->
                List.of(
                        new Unit(1, "m"),
                        new Unit(1e3, "km"),
                        new Unit(1e6, "Mm"),
                        new Unit(1e-2, "cm"),
                        new Unit(1e-3, "mm"),
                        new Unit(1e-6, "um", "μm"));
            case WAVELENGTH ->
                List.of(
                        new Unit(1e-10, "Angstrom", "A", "Å", "AA"),
                        new Unit(1e-12, "pm"),
                        new Unit(1e-9, "nm"),
                        new Unit(1e-6, "um", "μm", "micron"),
                        new Unit(1e-3, "mm"),
                        new Unit(1, "m"));
            case NUMBER_DENSITY -> List.of(new Unit(1, "/m3", "m-3"), new Unit(1e6, "/cm3", "cm-3", "/cc"));
            case MASS_DENSITY ->
                List.of(
                        new Unit(1, "kg/m3", "kgm-3"),
                        new Unit(1e3, "g/cm3", "gcm-3", "g/cc"),
                        new Unit(1e-3, "g/m3", "gm-3"));
            case CROSS_SECTION -> List.of(new Unit(1, "m2"), new Unit(1e-4, "cm2"), new Unit(1e-20, "A2", "Å2"));
            case ENERGY ->
                List.of(
                        new Unit(Constants.ELECTRON_VOLT, "eV"),
                        new Unit(EnergyUnit.PER_CENTIMETRE.joules(), "/cm", "cm-1"),
                        new Unit(EnergyUnit.RYDBERG.joules(), "Ry"),
                        new Unit(1, "J"));
            case TIME ->
                List.of(
                        new Unit(1, "s"),
                        new Unit(1e-3, "ms"),
                        new Unit(1e-6, "us", "μs"),
                        new Unit(1e-9, "ns"),
                        new Unit(3.15576e7, "yr"));
            case FACTOR -> List.of(new Unit(1, "x"));
            case MASS -> List.of(new Unit(Constants.ATOMIC_MASS_UNIT, "u", "Da", "amu"), new Unit(1, "kg"));
        };
    }

    /** Reads one value, such as {@code 40} or {@code 40 km/s}, from a string or from a number in a case file. */
    public double parse(String option, Object value) {
        return typed(option, value.toString(), units().get(0)).si().doubleValue();
    }

    /**
     * Reads values parted by commas. Each is a number, a range {@code FIRST:LAST:STEP}, or a range
     * {@code FIRST:LAST:xFACTOR} with even ratios. A unit at the end of a range holds for all of it.
     */
    public double[] list(String option, String text) {
        List<Double> values = new ArrayList<>();
        String[] items = text.split(",", -1);
        for (String item : items) {
            if (items.length > 1 && item.matches("0\\d+.*")) {
                throw refusal(option, text, "has a comma inside a number; commas part the values of a list");
            }
            if (item.contains(":")) {
                range(option, item, values);
            } else {
                values.add(parse(option, item));
            }
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Refuses lists whose product is too large, before any work is done. The request says what was multiplied. */
    public static void requireRows(String request, long rows, long most) {
        if (rows > most) {
            throw new IllegalArgumentException(request + " are too many; ask for at most " + most + " rows at a time");
        }
    }

    /** Reads {@code MIN:MAX} as two values. A unit at the end holds for both. */
    public double[] interval(String option, String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 2) {
            Unit unit = lastUnit(option, parts);
            double min = typed(option, parts[0], unit).si().doubleValue();
            double max = typed(option, parts[1], unit).si().doubleValue();
            if (min < max) {
                return new double[] {min, max};
            }
        }
        throw refusal(option, text, "must be MIN:MAX, with MIN below MAX");
    }

    /**
     * Puts the numbers of a library's message into the unit that was typed, if the message is about one of the values in
     * an option's text. Else it returns the message as it is.
     */
    String restate(String message, String text) {
        String si = this == NUMBER_DENSITY
                ? "1/m3"
                : units().stream()
                        .filter(unit -> unit.size == 1)
                        .findFirst()
                        .orElseThrow()
                        .names
                        .get(0);
        String number = "\\d[\\d.]*+(?:[eE]-?\\d+)?";
        String ending = " " + Pattern.quote(si) + "(?![\\w/])";
        for (String item : text.split(",", -1)) {
            try {
                String[] parts = item.split(":", -1);
                Unit unit = lastUnit(
                        "",
                        Stream.of(parts).filter(part -> !part.startsWith("x")).toArray(String[]::new));
                double[] values = parts.length == 2 ? interval("", item) : list("", item);
                if (unit.size != 1
                        && Arrays.stream(values).anyMatch(value -> message.contains("= " + value + " " + si))) {
                    return Pattern.compile(number + "(?=(?:, " + number + ")?]?" + ending + ")")
                            .matcher(message)
                            .replaceAll(found -> Csv.number(
                                    new BigDecimal(Double.parseDouble(found.group()) / unit.size, new MathContext(7))
                                            .doubleValue()))
                            .replaceAll(ending, " " + unit.names.get(0));
                }
            } catch (IllegalArgumentException notThisQuantity) {
                return message;
            }
        }
        return message;
    }

    /** Restates a message about the value of any option that a command was given. */
    public static String restate(String message, CommandSpec command) {
        for (OptionSpec option : command.options()) {
            for (String text : option.stringValues()) {
                for (Quantity quantity : values()) {
                    String restated = quantity.restate(message, text);
                    if (!restated.equals(message)) {
                        return restated;
                    }
                }
            }
        }
        return message;
    }

    private void range(String option, String text, List<Double> values) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw refusal(option, text, "must be FIRST:LAST:STEP or FIRST:LAST:xFACTOR");
        }
        boolean ratios = parts[2].strip().startsWith("x");
        Unit unit = lastUnit(option, ratios ? Arrays.copyOf(parts, 2) : parts);
        BigDecimal first = typed(option, parts[0], unit).si();
        BigDecimal last = typed(option, parts[1], unit).si();
        Typed step = typed(option, ratios ? parts[2].strip().substring(1) : parts[2], unit);
        if (first.compareTo(last) > 0 || (ratios && (!step.bare || step.number.doubleValue() <= 1))) {
            throw refusal(option, text, "must rise: FIRST at most LAST, and a FACTOR a bare number above 1");
        }
        for (BigDecimal value = first; value.doubleValue() <= last.doubleValue() * (1 + 1e-12); ) {
            if (values.size() >= MAX_VALUES) {
                throw refusal(option, text, "gives more than the " + MAX_VALUES + " values allowed");
            }
            values.add(value.doubleValue());
            value = ratios ? value.multiply(step.number, MathContext.DECIMAL128) : value.add(step.si());
        }
    }

    private Unit lastUnit(String option, String[] parts) {
        Unit unit = units().get(0);
        for (String part : parts) {
            unit = typed(option, part, unit).unit;
        }
        return unit;
    }

    private Typed typed(String option, String text, Unit bareUnit) {
        // Compatibility folding turns superscripts, the micro sign and no-break spaces into their plain forms.
        Matcher parts = NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip());
        if (!parts.matches()) {
            throw refusal(
                    option, text, "is not a number; give a positive one" + (this == FACTOR ? "" : ", in " + allowed()));
        }
        String name = parts.group(2).replaceAll("[\\s^]", "");
        if (name.matches("[^,]*:.*")) {
            throw refusal(option, text, "is a range; give one number here");
        }
        if (name.matches("[^,]*,\\d.*")) {
            throw refusal(
                    option,
                    text,
                    "has a comma; give one number, with a decimal point and no thousands marks, and not a list");
        }
        var number = new BigDecimal(parts.group(1).replace("_", ""));
        var typed = new Typed(number, name.isEmpty() ? bareUnit : unit(option, text, name), name.isEmpty());
        double si = typed.si().doubleValue();
        if (!(si > 0 && Double.isFinite(si))) {
            throw refusal(option, text, "must be positive and finite");
        }
        return typed;
    }

    private Unit unit(String option, String text, String name) {
        List<Unit> found = units().stream().filter(u -> u.names.contains(name)).toList();
        if (found.isEmpty()) {
            found = units().stream()
                    .filter(u -> u.names.stream().anyMatch(name::equalsIgnoreCase))
                    .toList();
        }
        if (found.size() != 1) {
            throw refusal(option, text, "has the unknown unit '" + name + "'; use " + allowed());
        }
        return found.get(0);
    }

    private String allowed() {
        return units().stream().map(u -> u.names.get(0)).collect(Collectors.joining(", "));
    }

    private static IllegalArgumentException refusal(String option, String text, String cause) {
        return new IllegalArgumentException(option + " '" + text + "' " + cause);
    }
}
