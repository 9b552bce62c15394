package org.corad.core.nist;

import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELEMENTARY_CHARGE;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;
import static org.corad.core.Constants.VACUUM_PERMITTIVITY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.jspecify.annotations.Nullable;

/** The lines of one or more exports, tied to an atom's levels. */
final class LineList {
    /** A λ² g_upper over g_lower f, in m²/s. NIST's f goes with the electron's mass, not the reduced mass. */
    private static final double DECAY_PER_STRENGTH = 2
            * Math.PI
            * ELEMENTARY_CHARGE
            * ELEMENTARY_CHARGE
            / (VACUUM_PERMITTIVITY * ELECTRON_MASS * SPEED_OF_LIGHT);

    /** The dash in {@code Ei - Ek}, and not that of an exponent. */
    private static final Pattern DASH = Pattern.compile("(?<![eE])-");

    /** As in {@code Aki (10^8 s^-1)}, whose heading has lost its carets. */
    private static final Pattern POWER_OF_TEN = Pattern.compile("1[0e]\\+?(\\d{1,2})");

    private static final List<Column> RATES = List.of(Column.DECAY, Column.WEIGHTED_DECAY, Column.STRENGTH);
    private static final List<Column> ENDS =
            List.of(Column.LOWER_ENERGY, Column.BOTH_ENERGIES, Column.LOWER_CONFIGURATION);

    private record Key(int lower, int upper, Line.Kind kind) {}

    /** A line that its energies tie to two levels, though not to the digits of the files. */
    private record Inexact(int line, Key key, double decay) {}

    private final LevelIndex levels;
    private final Spectrum spectrum;
    private final Notes notes;
    private final Map<Key, Double> decays = new HashMap<>();

    /** Parts of lines between whole shells, which yield to any entry of their own. */
    private final Map<Key, Double> splitDecays = new HashMap<>();

    private final List<Inexact> inexact = new ArrayList<>();

    private int matched;
    private int withoutDecay;
    private int rows;

    LineList(LevelIndex levels, Spectrum spectrum, Notes notes) {
        this.levels = levels;
        this.spectrum = spectrum;
        this.notes = notes;
    }

    void read(Path path, @Nullable EnergyUnit unit) {
        var export = new Export(
                path,
                "the columns of a line export: Aki or fik, and the levels' energies Ei and Ek or their configurations",
                found -> RATES.stream().anyMatch(found::contains)
                        && ENDS.stream().anyMatch(found::contains),
                unit,
                notes);
        matched = 0;
        withoutDecay = 0;
        rows = 0;
        export.forEachRow(this::read);
        settleInexact(export);
        if (matched == 0 && (rows == 0 || withoutDecay < rows)) {
            throw export.error(
                    0, "no line has both an A value and two levels of " + spectrum + " from the file of levels");
        }
    }

    void addTo(Atom.Builder atom) {
        splitDecays.forEach(decays::putIfAbsent);
        decays.forEach((key, decay) -> atom.line(key.lower, key.upper, decay, key.kind));
    }

    private void read(Export row) {
        rows++;
        Column rate = RATES.stream().filter(row::has).findFirst().orElse(Column.DECAY);
        String owner = row.has(Column.STAGE)
                ? row.text(Column.ELEMENT) + " " + row.text(Column.STAGE)
                : row.text(Column.SPECTRUM);
        if (Spectrum.parse(owner).filter(other -> !other.equals(spectrum)).isPresent()) {
            row.note(row.line(), "lines of other spectra were left out");
            return;
        }
        String text = row.text(rate);
        double value = text.isEmpty() ? 0 : row.number(rate == Column.STRENGTH ? "f" : "A", text);
        if (value == 0) {
            withoutDecay++;
            row.note(row.line(), "lines without an A value were left out");
            return;
        }
        LevelIndex.End lowerEnd = end(
                row,
                0,
                Column.LOWER_CONFIGURATION,
                Column.LOWER_TERM,
                Column.LOWER_J,
                Column.LOWER_WEIGHT,
                Column.LOWER_ENERGY);
        LevelIndex.End upperEnd = end(
                row,
                1,
                Column.UPPER_CONFIGURATION,
                Column.UPPER_TERM,
                Column.UPPER_J,
                Column.UPPER_WEIGHT,
                Column.UPPER_ENERGY);
        int lower = levels.find(lowerEnd, row);
        int upper = levels.find(upperEnd, row);
        if (lower == LevelIndex.NOT_LISTED || upper == LevelIndex.NOT_LISTED) {
            boolean average = Stream.of(lowerEnd, upperEnd)
                    .allMatch(end -> end.termWeight() > 0 && end.weight() == end.termWeight());
            row.note(
                    row.line(),
                    average
                            ? "rows for a whole multiplet were left out, as its terms are not among the levels"
                            : "lines whose levels are not among the bound levels were left out");
            return;
        }
        matched++;
        LevelRow from = levels.row(lower);
        LevelRow to = levels.row(upper);
        if (from.energy() >= to.energy()) {
            row.note(row.line(), "lines whose upper level is not above the lower were left out");
            return;
        }
        double decay = decay(row, rate, value, from, to);
        if (!(decay > 1e-100 && decay < 1e25)) {
            throw row.error(row.line(), "A = " + decay + " 1/s is outside the allowed range [1e-100, 1e25] 1/s");
        }
        var key = new Key(lower, upper, kind(row, from, to));
        if (levels.isExact(lower, lowerEnd) && levels.isExact(upper, upperEnd)) {
            add(row, row.line(), key, decay);
        } else {
            inexact.add(new Inexact(row.line(), key, decay));
        }
    }

    /** Among lines that mostly meet their levels to the digit, a near miss is another level. If most miss, the editions differ. */
    private void settleInexact(Export export) {
        boolean otherEdition = 2 * inexact.size() > matched;
        for (Inexact line : inexact) {
            if (otherEdition) {
                export.note(
                        line.line,
                        "lines were tied to the nearest levels, though their energies differ in digits that both files give");
                add(export, line.line, line.key, line.decay);
            } else {
                export.note(
                        line.line,
                        "lines whose energies are near those of two levels, but not the same, were left out");
            }
        }
        inexact.clear();
    }

    private void add(Export file, int line, Key key, double decay) {
        if (levels.isSplitShell(key.upper)) {
            file.note(line, "lines from a whole shell were left out where its fine structure is listed");
        } else if (levels.isSplitShell(key.lower)) {
            file.note(line, "lines down to a whole shell were shared among its fine structure by weight");
            for (int part : levels.parts(key.lower)) {
                if (levels.row(part).energy() < levels.row(key.upper).energy()) {
                    splitDecays.putIfAbsent(
                            new Key(part, key.upper, key.kind),
                            decay
                                    * levels.row(part).weight()
                                    / levels.row(key.lower).weight());
                }
            }
        } else if (decays.putIfAbsent(key, decay) != null) {
            file.note(line, "repeated lines were counted once");
        }
    }

    private static double decay(Export row, Column rate, double value, LevelRow lower, LevelRow upper) {
        if (rate == Column.STRENGTH) {
            double wavenumber = (upper.energy() - lower.energy()) / HC;
            return DECAY_PER_STRENGTH * wavenumber * wavenumber * value * lower.weight() / upper.weight();
        }
        Matcher power = POWER_OF_TEN.matcher(row.heading(rate));
        double unit = power.find() ? Double.parseDouble("1e" + power.group(1)) : 1;
        return unit * value / (rate == Column.WEIGHTED_DECAY ? upper.weight() : 1);
    }

    private static Line.Kind kind(Export row, LevelRow lower, LevelRow upper) {
        if (!row.has(Column.TYPE) && lower.designation().hasParityOf(upper.designation())) {
            return Line.Kind.OTHER_FORBIDDEN;
        }
        return switch (row.text(Column.TYPE).toUpperCase(Locale.ROOT)) {
            case "", "E1" -> Line.Kind.ELECTRIC_DIPOLE;
            case "M1" -> Line.Kind.MAGNETIC_DIPOLE;
            case "E2" -> Line.Kind.ELECTRIC_QUADRUPOLE;
            case "2P", "2E1" -> Line.Kind.TWO_PHOTON;
            default -> Line.Kind.OTHER_FORBIDDEN;
        };
    }

    private LevelIndex.End end(
            Export row, int side, Column configuration, Column term, Column j, Column weight, Column energy) {
        String weightText = row.has(weight) ? row.text(weight) : half(row.text(Column.BOTH_WEIGHTS), side);
        String energyText = row.has(energy) ? row.text(energy) : half(row.text(Column.BOTH_ENERGIES), side);
        Column energies = row.has(energy) ? energy : Column.BOTH_ENERGIES;
        return new LevelIndex.End(
                new Designation(row.text(configuration), row.text(term)),
                weightText.isEmpty()
                        ? Momentum.parse(row.text(j), levels.row(0).weight() % 2 == 0)
                                .weight()
                        : row.weight(weightText),
                energyText.isEmpty() ? Double.NaN : row.energy(energies, energyText),
                energyText.isEmpty() ? 0 : row.lastDigit(energies, energyText),
                new Designation("", half(row.text(Column.BOTH_TERMS), side)).wholeWeight());
    }

    private static String half(String pair, int side) {
        return Stream.of(DASH.split(pair, 2)).skip(side).findFirst().orElse("").strip();
    }
}
