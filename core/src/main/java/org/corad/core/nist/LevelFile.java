package org.corad.core.nist;

import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.internal.TextTable.quoted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.InputFileException;
import org.corad.core.nist.IonTerm.Limit;
import org.jspecify.annotations.Nullable;

/** An export of levels: its rows, and what its lowest limit says about the element. */
final class LevelFile {
    /** As in {@code He II (1s 2S<1/2>)}. */
    private static final Pattern ION = Pattern.compile("[A-Z][a-z]? [IVXLC]{1,9}\\b");

    private static final Pattern OFFSET = Pattern.compile("\\+\\s?[a-zA-Z]");

    private final Export export;
    private final List<LevelRow> rows = new ArrayList<>();
    private final List<LevelRow> splitShells = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private Designation previous = new Designation("", "");
    private @Nullable Limit lowest;

    LevelFile(Path path, @Nullable EnergyUnit unit, Notes notes) {
        export = new Export(
                path,
                "the columns of a level export: Level, and g or J",
                found -> found.contains(Column.LEVEL) && (found.contains(Column.J) || found.contains(Column.WEIGHT)),
                unit,
                notes);
        export.forEachRow(this::read);
        if (rows.isEmpty()) {
            throw export.error(0, "the table has no levels");
        }
    }

    /** The ionization energy in J. */
    double limit() {
        if (lowest == null) {
            throw missing(
                    0,
                    "no row marked Limit gives the ionization energy",
                    "--ionization-energy or withIonizationEnergy");
        }
        return lowest.energy();
    }

    /** The spectrum that the files name, or else the stated one. A limit too high for a neutral atom makes that an ion. */
    Spectrum spectrum(@Nullable Spectrum stated, double limit) {
        Matcher ion = ION.matcher(lowest == null ? "" : lowest.ion());
        Optional<Spectrum> named = ion.lookingAt()
                ? Spectrum.parse(ion.group())
                        .filter(s -> s.charge() > 0)
                        .map(s -> new Spectrum(s.symbol(), s.charge() - 1))
                : Optional.empty();
        boolean mayBeHydrogen = rows.stream().allMatch(row -> row.energy() > 0 || row.weight() == 2);
        Spectrum spectrum = Optional.ofNullable(stated)
                .or(() -> named)
                .or(() -> Spectrum.hydrogenWithLimit(limit).filter(isotope -> mayBeHydrogen))
                .orElseThrow(() -> missing(
                        limitLine(),
                        "no limit row names the element",
                        "--element or withElement, as He for a neutral atom or 'He II' for an ion"));
        if (spectrum.charge() > 0 || !spectrum.isTooHighForNeutral(limit)) {
            return spectrum;
        }
        String cause = String.format(
                Locale.ROOT,
                "a limit of %.4g eV is that of an ion, and not of neutral %s",
                limit / ELECTRON_VOLT,
                spectrum.symbol());
        if (spectrum.hasOneElectron()) {
            throw export.error(limitLine(), cause + "; check the element and the energy unit");
        }
        Spectrum charged = named.filter(own -> own.symbol().equals(spectrum.symbol()) && own.charge() > 0)
                .orElse(new Spectrum(spectrum.symbol(), 1));
        export.note(limitLine(), cause + ", so the levels were read as " + charged);
        return charged;
    }

    double ionWeight(Spectrum spectrum) {
        double weight = lowest == null ? 0 : new IonTerm(lowest, limits).weight(spectrum.protons(), export);
        if (weight == 0) {
            throw missing(
                    limitLine(),
                    "no limit row gives the J of the ion",
                    "--ion-weight or withIonWeight, as the sum of 2J + 1 over its ground term");
        }
        return weight;
    }

    int outerElectrons(LevelRow ground) {
        int count = ground.designation().outer().electrons();
        if (count < 1 || count > 14) {
            throw missing(
                    ground.line(),
                    "the ground state's configuration does not tell its outer electrons",
                    "--outer-electrons or withOuterElectrons");
        }
        return count;
    }

    /** The levels below a limit in J, each once, in order of energy. */
    List<LevelRow> boundLevels(double limit) {
        Set<Integer> resolvedShells = new HashSet<>();
        Set<String> resolvedTerms = new HashSet<>();
        for (LevelRow row : rows) {
            if (!row.designation().isWholeShell()) {
                resolvedShells.add(row.designation().outer().shell());
            }
            if (row.j().weights().size() == 1 && !row.designation().term().isEmpty()) {
                resolvedTerms.add(row.designation().key());
            }
        }
        Set<LevelRow> seen = new HashSet<>();
        List<LevelRow> bound = new ArrayList<>();
        for (LevelRow row : rows) {
            Designation name = row.designation();
            if (row.energy() >= limit) {
                export.note(row.line(), "levels at or above the ionization limit were left out");
            } else if (!name.isEmpty() && !seen.add(new LevelRow(0, name, row.j(), row.weight(), row.energy(), 0))) {
                export.note(row.line(), "repeated levels were counted once");
            } else if (name.isWholeShell()
                    && resolvedShells.contains(name.outer().shell())) {
                export.note(row.line(), "whole shells were left out where their fine structure is listed");
                splitShells.add(row);
            } else if (row.j().weights().size() != 1
                    && row.weight() == name.wholeWeight()
                    && resolvedTerms.contains(name.key())) {
                export.note(row.line(), "whole terms were left out where their fine structure is listed");
            } else {
                bound.add(row);
            }
        }
        bound.sort(Comparator.comparingDouble(LevelRow::energy).thenComparing(LevelRow::label));
        if (bound.isEmpty() || bound.get(0).energy() != 0) {
            throw export.error(
                    bound.isEmpty() ? 0 : bound.get(0).line(),
                    "the ground state is missing: the lowest level must have energy 0 and lie below the limit");
        }
        return bound;
    }

    /** The whole shells that {@link #boundLevels} left out for their fine structure. */
    List<LevelRow> splitShells() {
        return splitShells;
    }

    private void read(Export row) {
        var name = new Designation(row.text(Column.CONFIGURATION), row.text(Column.TERM));
        String energy = row.text(Column.LEVEL);
        if (name.term().equalsIgnoreCase("limit")
                || name.configuration().equalsIgnoreCase("limit")
                || (row.text(Column.J).startsWith("--")
                        && (name.term().isEmpty()
                                || ION.matcher(name.configuration()).lookingAt()))) {
            double value = energy.isEmpty() ? Double.POSITIVE_INFINITY : row.energy(Column.LEVEL, energy);
            if (Double.isFinite(value)) {
                var limit = new Limit(row.line(), name.configuration(), value);
                limits.add(limit);
                lowest = lowest == null || value < lowest.energy() ? limit : lowest;
            }
            return;
        }
        // A pipe table names a term only in its first row.
        previous = name.isEmpty() ? previous : name;
        if (energy.isEmpty()) {
            row.note(row.line(), "rows without an energy were left out");
            return;
        }
        if (OFFSET.matcher(energy + row.text(Column.SUFFIX)).find()) {
            row.note(row.line(), "unknown offsets such as +x were taken as 0");
        }
        add(row, previous, row.energy(Column.LEVEL, energy), row.lastDigit(Column.LEVEL, energy));
    }

    private void add(Export row, Designation name, double energy, double lastDigit) {
        String text = row.text(Column.J).matches("-+") ? "" : row.text(Column.J);
        int stated = row.weight(row.text(Column.WEIGHT));
        Momentum j = Momentum.parse(
                text, stated > 0 ? stated == 10 : rows.isEmpty() || rows.get(0).weight() % 2 == 0);
        if (stated > 0 && j.weight() > 0 && stated != j.weight() && !text.contains("or")) {
            throw row.error(
                    row.line(), "g = " + stated + " does not fit J = " + quoted(text) + ", which gives " + j.weight());
        }
        if (stated == 0 && j.weight() == 0 && !text.isEmpty()) {
            throw row.error(
                    row.line(),
                    "J " + quoted(text)
                            + " cannot be read; a spreadsheet may have made a date of a fraction, so export the g column too");
        }
        if (stated == 0 && text.contains("or")) {
            row.note(row.line(), "of several possible J the first was taken");
        }
        if (stated > 0 && stated != j.weight() && !name.isWholeShell() && (!text.isEmpty() || !row.has(Column.J))) {
            j = Momentum.ofWeight(stated);
        }
        int weight = stated > 0 ? stated : j.weight() > 0 ? j.weight() : name.wholeWeight();
        if (weight == 0) {
            row.note(row.line(), "levels with neither g nor J were left out");
        } else if (rows.size() == NistReader.MAX_LEVELS) {
            throw row.error(row.line(), "the file has more levels than the limit of " + NistReader.MAX_LEVELS);
        } else {
            rows.add(new LevelRow(row.line(), name, j, weight, energy, lastDigit));
        }
    }

    private int limitLine() {
        return lowest == null ? 0 : lowest.line();
    }

    private InputFileException missing(int line, String what, String options) {
        return export.error(line, what + "; state it with " + options);
    }
}
