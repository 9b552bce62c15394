package org.corad.examples.options;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.nist.EnergyUnit;
import org.corad.core.nist.NistAtom;
import org.corad.core.nist.NistReader;
import org.corad.examples.output.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an atom, or say what its files do not. */
final class AtomOptions {

    @Option(
            names = "--atom",
            paramLabel = "ATOM",
            description =
                    "Hydrogen as shells:N, orbitals:N or fine-structure; helium, helium:N, He+, He+:N or argon; or a NIST export"
                            + " of levels (default: by preset).")
    private @Nullable AtomName name;

    @Option(
            names = "--lines",
            paramLabel = "FILE",
            description = "A NIST export of that atom's lines; may be repeated.")
    private List<Path> lines = new ArrayList<>();

    @Option(
            names = "--energy-unit",
            paramLabel = "UNIT",
            description = "cm-1, eV, Ry or Hartree, for files that name none.")
    private @Nullable String energyUnit;

    @Option(
            names = "--element",
            paramLabel = "SYMBOL",
            description = "The files' element, such as He, if they do not tell.")
    private @Nullable String element;

    @Option(names = "--mass", paramLabel = "U", description = "Its mass (default: the standard atomic weight).")
    private @Nullable String mass;

    @Option(
            names = "--ion-weight",
            paramLabel = "G",
            description = "The statistical weight of its ion (default: from the file).")
    private @Nullable Double ionWeight;

    @Option(
            names = "--outer-electrons",
            paramLabel = "N",
            description = "Electrons in its outer subshell (default: from the file).")
    private @Nullable Integer outerElectrons;

    @Option(
            names = "--ionization-energy",
            paramLabel = "EV",
            description = "Its ionization energy (default: from the file).")
    private @Nullable String ionizationEnergy;

    boolean isFile() {
        return name != null && name.isFile();
    }

    Atom build(Atom byPreset, Consumer<String> notes) {
        if (name != null && isFile()) {
            NistAtom read = reader(name.file()).read();
            read.notes().forEach(notes);
            return read.atom();
        }
        if (!fileOptions().isEmpty()) {
            throw new IllegalArgumentException("--"
                    + fileOptions().keySet().iterator().next() + " goes with --atom FILE, a NIST export of levels");
        }
        return name == null ? byPreset : name.builtIn().orElseThrow();
    }

    /** Adds the options by name, with the default filled in. */
    void addInputs(Atom atom, Inputs inputs) {
        inputs.put("atom", name != null ? name.toString() : defaultName(atom));
        if (name == null && !atom.element().symbol().equals("H")) {
            inputs.wasRecordedAs("atom", "fine-structure"); // by 0.2.0
        }
        fileOptions().forEach(inputs::put);
        if (isFile()) {
            inputs.put("atom_checksum", checksum(atom));
        }
    }

    private static String defaultName(Atom atom) {
        return switch (atom.element().symbol()) {
            case "He" -> "helium";
            case "Ar" -> "argon";
            default -> atom.equals(Hydrogen.shells(40)) ? "shells:40" : "fine-structure";
        };
    }

    /** Tells a file that was edited from one that was only saved in another form. */
    private static String checksum(Atom atom) {
        var crc = new CRC32();
        List<Object> data = List.of(atom.element(), atom.ionizationEnergy(), atom.levels(), atom.lines());
        crc.update(data.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private Map<String, Object> fileOptions() {
        Map<String, Object> given = new LinkedHashMap<>();
        given.compute(
                "lines",
                (key, none) -> lines.isEmpty()
                        ? null
                        : lines.stream().map(Path::toString).toList());
        given.compute("energy-unit", (key, none) -> energyUnit);
        given.compute("element", (key, none) -> element);
        given.compute("mass", (key, none) -> mass);
        given.compute("ion-weight", (key, none) -> ionWeight);
        given.compute("outer-electrons", (key, none) -> outerElectrons);
        given.compute("ionization-energy", (key, none) -> ionizationEnergy);
        return given;
    }

    private NistReader reader(Path levels) {
        NistReader reader = NistReader.of(levels);
        for (Path file : lines) {
            reader = reader.withLines(file);
        }
        reader = energyUnit == null ? reader : reader.withEnergyUnit(unit(energyUnit));
        reader = element == null ? reader : reader.withElement(element);
        reader = mass == null ? reader : reader.withMass(Quantity.MASS.parse("--mass", mass));
        reader = ionWeight == null ? reader : reader.withIonWeight(ionWeight);
        reader = outerElectrons == null ? reader : reader.withOuterElectrons(outerElectrons);
        return ionizationEnergy == null
                ? reader
                : reader.withIonizationEnergy(Quantity.ENERGY.parse("--ionization-energy", ionizationEnergy));
    }

    private static EnergyUnit unit(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "cm-1", "cm^-1", "cm⁻¹", "1/cm", "/cm" -> EnergyUnit.PER_CENTIMETRE;
            case "ev" -> EnergyUnit.ELECTRON_VOLT;
            case "ry", "rydberg" -> EnergyUnit.RYDBERG;
            case "hartree" -> EnergyUnit.HARTREE;
            default ->
                throw new IllegalArgumentException(
                        "--energy-unit '" + name + "' is unknown; use cm-1, eV, Ry or Hartree");
        };
    }
}
