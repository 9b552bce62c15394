package org.corad.examples.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Air;
import org.corad.core.light.LineMatch;
import org.corad.examples.options.Quantity;

/** A line that {@code steady} reports, with the components that it sums. */
record ChosenLine(String name, List<Line> components) {
    private static final List<String> SERIES = List.of("Ly", "H", "Pa");
    private static final List<String> MEMBERS = List.of("alpha", "beta", "gamma");
    private static final int OTHER_ATOMS_LINES = 9;
    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d*(?:[eE][+-]?\\d+)?");

    /** Levels that are averaged over their fine structure place a line no better than this. */
    private static final double RELATIVE_TOLERANCE = 5e-5;

    /** Hydrogen's first lines of three series, with their fine structure; any other atom's lines of largest gA. */
    static List<ChosenLine> usual(Atom atom) {
        if (!atom.element().isHydrogen()) {
            return atom.lines().stream()
                    .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                    .sorted(Comparator.comparingDouble(line -> -line.einsteinA() * atom.weight(line.upper())))
                    .limit(OTHER_ATOMS_LINES)
                    .map(ChosenLine::of)
                    .toList();
        }
        List<ChosenLine> lines = new ArrayList<>();
        for (int series = 0; series < SERIES.size(); series++) {
            for (int member = 0; member < MEMBERS.size(); member++) {
                int lower = series + 1;
                int upper = lower + member + 1;
                List<Line> components = onePhoton(atom)
                        .filter(line -> atom.shell(line.lower()) == lower && atom.shell(line.upper()) == upper)
                        .toList();
                if (!components.isEmpty()) {
                    lines.add(new ChosenLine(SERIES.get(series) + "_" + MEMBERS.get(member), components));
                }
            }
        }
        return lines;
    }

    /** The lines at some wavelengths parted by commas, or all of them. A unit at the end holds for bare numbers. */
    static List<ChosenLine> at(String text, Atom atom, Consumer<String> notes) {
        if (text.strip().equalsIgnoreCase("all")) {
            return onePhoton(atom)
                    .sorted(Comparator.comparingDouble(Line::wavelength))
                    .map(ChosenLine::of)
                    .toList();
        }
        List<String> items = Stream.of(text.split(",", -1)).map(String::strip).toList();
        String lastUnit = unit(items.get(items.size() - 1));
        return items.stream()
                .map(item -> at(item, unit(item).isEmpty() ? lastUnit : unit(item), atom, notes))
                .toList();
    }

    /** A bare number is in nm if a line is there, and else in Å. It may be off by one in its last digit. */
    private static ChosenLine at(String item, String unit, Atom atom, Consumer<String> notes) {
        String number = NUMBER.matcher(item).results().findFirst().orElseThrow().group();
        List<String> units = unit.isEmpty() ? List.of("nm", "Angstrom") : List.of(unit);
        for (String each : units) {
            double wavelength = Quantity.WAVELENGTH.parse("--wavelengths", number + each);
            var typed = new BigDecimal(number);
            double tolerance =
                    wavelength * Math.max(typed.ulp().doubleValue() / typed.doubleValue(), RELATIVE_TOLERANCE);
            Optional<LineMatch> match = LineMatch.find(atom, wavelength, tolerance);
            if (match.isPresent()) {
                var chosen = new ChosenLine(number + " " + each, match.get().lines());
                notes.accept(chosen.name + " matches in " + (match.get().isInAir() ? "air" : "vacuum") + ": "
                        + chosen.describe(atom));
                return chosen;
            }
        }
        double asked = Quantity.WAVELENGTH.parse("--wavelengths", number + units.get(0));
        throw new IllegalArgumentException("--wavelengths '" + item + "' matches no line of " + atom
                + ", in air or in vacuum"
                + onePhoton(atom)
                        .min(Comparator.comparingDouble(line -> Math.abs(line.wavelength() - asked)))
                        .map(line -> "; the nearest is " + of(line).describe(atom) + ", and 'all' lists them")
                        .orElse("; it has no lines"));
    }

    private static String unit(String item) {
        return NUMBER.matcher(item).replaceFirst("").strip();
    }

    private static ChosenLine of(Line line) {
        return new ChosenLine("line_" + (line.upper() + 1) + "_" + (line.lower() + 1), List.of(line));
    }

    private static Stream<Line> onePhoton(Atom atom) {
        return atom.lines().stream().filter(line -> line.kind() != Line.Kind.TWO_PHOTON);
    }

    /** In m: the components' mean, weighted by gA. */
    double wavelength(Atom atom) {
        ToDoubleFunction<Line> strength = line -> line.einsteinA() * atom.weight(line.upper());
        return components.stream()
                        .mapToDouble(line -> strength.applyAsDouble(line) * line.wavelength())
                        .sum()
                / components.stream().mapToDouble(strength).sum();
    }

    /** In m, or NaN for light that air absorbs. */
    double airWavelength(Atom atom) {
        double vacuum = wavelength(atom);
        return vacuum < Air.MIN_WAVELENGTH ? Double.NaN : Air.fromVacuum(vacuum);
    }

    boolean has(Line component) {
        return components.contains(component);
    }

    /** The labels of the components' lower or upper levels. */
    String labels(Atom atom, ToIntFunction<Line> end) {
        return components.stream()
                .mapToInt(end)
                .distinct()
                .sorted()
                .mapToObj(level -> atom.levels().get(level).label())
                .collect(Collectors.joining(" + "));
    }

    String describe(Atom atom) {
        double air = airWavelength(atom);
        return labels(atom, Line::upper) + " to " + labels(atom, Line::lower)
                + String.format(Locale.ROOT, " at %.3f nm in vacuum", 1e9 * wavelength(atom))
                + (Double.isNaN(air) ? "" : String.format(Locale.ROOT, " and %.3f nm in air", 1e9 * air));
    }
}
