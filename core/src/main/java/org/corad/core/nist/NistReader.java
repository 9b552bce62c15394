package org.corad.core.nist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.corad.core.InputFileException;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Decays;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Reads an atom from level and line exports of the NIST Atomic Spectra Database (doi:10.18434/T4W30F), in any of its
 * text layouts, as a saved web page, or as a spreadsheet saves them again. Immutable.
 *
 * <pre>{@code
 * NistAtom helium = NistReader.of(Path.of("He_I_levels.txt")).withLines(Path.of("He_I_lines.csv")).read();
 * }</pre>
 *
 * <p>The lowest row marked "Limit" gives the ionization energy, the element and the ion's ground term; the ground state's
 * configuration gives the outer electrons; the mass is the standard atomic weight. Each can be stated instead.
 * Wavelengths come from the level energies, never from the file, so air and vacuum cannot be mixed.
 */
public final class NistReader {
    /** The largest number of levels in a file. A file may have up to 50 MB. */
    public static final int MAX_LEVELS = 5000;

    private final Path levels;
    private final Choices choices;

    /** Written only before a reader takes it. */
    private static final class Choices {
        List<Path> lines = List.of();

        @Nullable
        EnergyUnit unit;

        @Nullable
        Spectrum spectrum;

        @Nullable
        Double mass;

        @Nullable
        Double ionWeight;

        @Nullable
        Integer outerElectrons;

        @Nullable
        Double ionizationEnergy;
    }

    private NistReader(Path levels, Choices choices) {
        this.levels = Objects.requireNonNull(levels, "levels");
        this.choices = choices;
    }

    /** Returns a reader for a file of levels. */
    public static NistReader of(Path levels) {
        return new NistReader(levels, new Choices());
    }

    /** Returns this reader with one more file of lines. Of a line that is listed twice, the first entry counts. */
    public NistReader withLines(Path lines) {
        return with(
                c -> c.lines = Stream.concat(c.lines.stream(), Stream.of(lines)).toList());
    }

    /** Returns this reader with the unit of energies whose header names none. */
    public NistReader withEnergyUnit(EnergyUnit unit) {
        return with(c -> c.unit = unit);
    }

    /** Returns this reader for a stated element, such as {@code He} or {@code D}, or ion, such as {@code Sn II}. */
    public NistReader withElement(String name) {
        Spectrum spectrum = Spectrum.parse(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the element '" + name + "' is unknown; give a symbol such as He, or an ion such as 'Sn II'"));
        return with(c -> c.spectrum = spectrum);
    }

    /** Returns this reader with the atom's mass in kg, as for an isotope. */
    public NistReader withMass(double mass) {
        return with(c -> c.mass = Require.inRange("atomic mass", mass, 1e-28, 1e-24, "kg"));
    }

    /** Returns this reader with the statistical weight of the ion: the sum over its ground term. */
    public NistReader withIonWeight(double weight) {
        return with(c -> c.ionWeight = Require.positive("ion weight", weight, ""));
    }

    /** Returns this reader with the number of equivalent electrons in the ground state's outer subshell. */
    public NistReader withOuterElectrons(int count) {
        return with(c -> c.outerElectrons = Require.inRange("outer electrons", count, 1, 14));
    }

    /** Returns this reader with the ionization energy in J. Levels at or above it are left out. */
    public NistReader withIonizationEnergy(double energy) {
        return with(c -> c.ionizationEnergy = Require.positive("ionization energy", energy, "J"));
    }

    /**
     * Reads the files.
     *
     * @throws InputFileException with the file, line and cause, if one cannot be read or understood
     */
    public NistAtom read() {
        var notes = new Notes();
        var file = new LevelFile(levels, choices.unit, notes);
        double limit = choices.ionizationEnergy != null ? choices.ionizationEnergy : file.limit();
        Spectrum spectrum = file.spectrum(choices.spectrum, limit);
        List<LevelRow> bound = file.boundLevels(limit);
        var element = new Element(
                spectrum.symbol(),
                choices.mass != null ? choices.mass : spectrum.mass(),
                choices.ionWeight != null
                        ? choices.ionWeight
                        : spectrum.hasOneElectron() ? 1 : file.ionWeight(spectrum),
                choices.outerElectrons != null
                        ? choices.outerElectrons
                        : spectrum.hasOneElectron() ? 1 : file.outerElectrons(bound.get(0)));

        Atom.Builder atom = Atom.builder(spectrum + ", " + bound.size() + " levels", element, limit)
                .charge(spectrum.charge());
        LevelRow.toLevels(bound).forEach(atom::level);
        var lines = new LineList(new LevelIndex(bound, file.splitShells(), limit), spectrum, notes);
        choices.lines.forEach(path -> lines.read(path, choices.unit));
        lines.addTo(atom);

        List<String> sentences = new ArrayList<>(notes.sentences());
        Atom built = atom.build();
        var decays = new Decays(built);
        if (choices.lines.isEmpty()) {
            sentences.add("no file of lines was given, so no level decays by light");
        } else if (!decays.missing().isEmpty()) {
            sentences.add(decays.describe(decays.missing()));
        } else if (decays.lacksResonanceLines()) {
            sentences.add("no dipole line reaches the ground state");
        }
        return new NistAtom(built, sentences);
    }

    private NistReader with(Consumer<Choices> change) {
        var copy = new Choices();
        copy.lines = choices.lines;
        copy.unit = choices.unit;
        copy.spectrum = choices.spectrum;
        copy.mass = choices.mass;
        copy.ionWeight = choices.ionWeight;
        copy.outerElectrons = choices.outerElectrons;
        copy.ionizationEnergy = choices.ionizationEnergy;
        change.accept(copy);
        return new NistReader(levels, copy);
    }
}
