package org.corad.core.nist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.core.Constants.ATOMIC_MASS_UNIT;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.corad.core.InputFileException;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.junit.jupiter.api.Test;

class NistReaderTest {
    private static final String HEADER = "Configuration;Term;J;g;Level (cm-1)\n";
    private static final String GROUND = HEADER + "1s;2S;1/2;2;0.0\n";
    private static final String HYDROGEN = GROUND
            + "2p;2P*;1/2;2;82258.919\n;;3/2;4;82259.285\n2s;2S;1/2;2;82258.954\n2;;;8;82259.158\n3;;;18;97492.304\n;Limit;---;;(109678.772)\n";

    private static Path file(String name, byte[] content) {
        try {
            return Files.write(
                    Files.createDirectories(Path.of("target", "exports")).resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static NistReader reader(byte[] levels, byte[] lines) {
        return NistReader.of(file("levels.txt", levels)).withLines(file("lines.txt", lines));
    }

    private static NistReader reader(String levels) {
        return NistReader.of(file("levels.txt", levels.getBytes(UTF_8)));
    }

    private static NistReader reader(String levels, String lines) {
        return reader(levels.getBytes(UTF_8), lines.getBytes(UTF_8));
    }

    private static List<String> labels(Atom atom) {
        return atom.levels().stream().map(Level::label).toList();
    }

    private static void assertNoted(NistAtom read, String fragment) {
        assertTrue(
                read.notes().stream().anyMatch(note -> note.contains(fragment)),
                read.notes().toString());
    }

    @Provide
    Arbitrary<Exports> exports() {
        return Combinators.combine(
                        Arbitraries.of(Exports.Layout.class),
                        Arbitraries.of(EnergyUnit.class),
                        Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"),
                        Arbitraries.of(true, false),
                        Arbitraries.of(true, false),
                        Arbitraries.longs().between(0, 1_000_000))
                .as(Exports::new);
    }

    @Test
    void readsTheElementItsLevelsAndItsLines() {
        NistAtom read =
                serialized(reader(Exports.CLEAN.levels(), Exports.CLEAN.lines()).read());
        Atom atom = read.atom();
        assertEquals(new Element("He", 4.0026 * ATOMIC_MASS_UNIT, 2, 2), atom.element());
        assertClose(24.58739 * ELECTRON_VOLT, atom.ionizationEnergy(), 1e-6);
        assertEquals(
                List.of("1s2 1S 0", "1s.2s 3S 1", "1s.2p 3P* 0,1,2", "1s.2p 1P* 1", "1s.3d 3D 2", "1s.3d 3D 3"),
                labels(atom));
        assertClose(0.2762, atom.line(0, 3).orElseThrow().oscillatorStrength(), 1e-3);
        assertEquals(Line.Kind.MAGNETIC_DIPOLE, atom.line(0, 1).orElseThrow().kind());
        assertEquals(
                Line.Kind.ELECTRIC_QUADRUPOLE, atom.line(0, 4).orElseThrow().kind());
        assertEquals(7.07e7, atom.line(2, 5).orElseThrow().einsteinA());
        assertEquals(5, atom.lines().size());
        assertNoted(read, "above the ionization limit were left out (1 row, at line 9)");
        assertNoted(read, "without an A value");
    }

    @Property(tries = 100)
    void everyWayOfSavingGivesTheSameAtom(@ForAll("exports") Exports saved) {
        Atom clean =
                reader(Exports.CLEAN.levels(), Exports.CLEAN.lines()).read().atom();
        Atom atom = reader(saved.levels(), saved.lines()).read().atom();
        assertEquals(clean.element(), atom.element());
        assertEquals(labels(clean), labels(atom));
        for (int level = 0; level < clean.levelCount(); level++) {
            assertClose(clean.bindingEnergy(level), atom.bindingEnergy(level), 1e-10);
            assertEquals(clean.weight(level), atom.weight(level));
        }
        assertEquals(
                clean.lines().stream()
                        .map(l -> List.of(l.lower(), l.upper(), l.einsteinA(), l.kind()))
                        .toList(),
                atom.lines().stream()
                        .map(l -> List.of(l.lower(), l.upper(), l.einsteinA(), l.kind()))
                        .toList());
    }

    @Property(tries = 400)
    void aMutatedExportGivesAnAtomOrTheReadersOwnError(@ForAll("exports") Exports saved, @ForAll long seed) {
        var random = new Random(seed);
        boolean inLevels = random.nextBoolean();
        byte[] mutant = mutated(inLevels ? saved.levels() : saved.lines(), saved.charset(), random);
        try {
            Atom atom = reader(inLevels ? mutant : saved.levels(), inLevels ? saved.lines() : mutant)
                    .read()
                    .atom();
            assertTrue(atom.lines().stream()
                    .allMatch(l -> l.oscillatorStrength() > 0 && Double.isFinite(l.oscillatorStrength())));
            Statistics.collect("atom");
        } catch (InputFileException e) {
            assertTrue(
                    e.getMessage().startsWith(e.file())
                            && e.getMessage().lines().count() == 1,
                    e.getMessage());
            Statistics.collect("error");
        }
        Statistics.coverage(share ->
                List.of("atom", "error").forEach(outcome -> share.check(outcome).percentage(p -> p > 15)));
    }

    private static byte[] mutated(byte[] original, String charset, Random random) {
        List<String> pieces = List.of(
                "",
                "\"",
                ",",
                ";",
                "|",
                "\t",
                "\n",
                "-",
                ".",
                "0",
                "e300",
                "e-300",
                "99999999999",
                "/2",
                "NaN",
                "Limit",
                "<",
                "<pre>",
                "&#0;",
                "[",
                "or",
                "I",
                "999s",
                "#",
                "=");
        var text = new StringBuilder(new String(original, Charset.forName(charset)));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(text.length() + 1);
            String copy = text.substring(from, Math.min(text.length(), from + random.nextInt(60)));
            text.replace(
                    at,
                    at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3),
                    random.nextInt(5) == 0 ? copy : pieces.get(random.nextInt(pieces.size())));
        }
        byte[] bytes = text.toString().getBytes(Charset.forName(charset));
        if (bytes.length > 0 && random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    @Test
    void aShellIsNotCountedBesideItsFineStructure() {
        String lines =
                "Aki(s^-1);conf_i;term_i;J_i;conf_k;term_k;J_k\n4.7e8;1s;2S;1/2;2;;\n6.3e8;1s;2S;1/2;2p;2P*;3/2\n4.4e7;2;;;3;;\n2.5e-6;1s;2S;1/2;2s;2S;1/2";
        Atom atom = reader(HYDROGEN, lines).read().atom();
        assertEquals(Element.HYDROGEN, atom.element());
        assertEquals(List.of("1s 2S 1/2", "2p 2P* 1/2", "2s 2S 1/2", "2p 2P* 3/2", "3"), labels(atom));
        assertEquals(
                List.of(2.5e-6, 6.3e8, 1.1e7, 1.1e7, 2.2e7),
                atom.lines().stream().map(Line::einsteinA).toList());
        assertEquals(Line.Kind.OTHER_FORBIDDEN, atom.lines().get(0).kind());
        assertEquals(
                5,
                reader(HYDROGEN + "2p;2P*;;6;82259.16\n2s;2S;1/2;2;82258.954")
                        .read()
                        .atom()
                        .levelCount());
    }

    @Test
    void everyUnitGivesTheSameEnergy() {
        for (String row : List.of(
                "cm⁻¹;82259.158;109678.77",
                "1/cm;82259,158;109678,77",
                "eV;10.198836;13.598435",
                "Rydberg;0.7496006;0.9994665")) {
            String[] cells = row.split(";");
            String text = "Configuration;J;Level (" + cells[0] + ")\n1s;1/2;0\n2;;" + cells[1] + "\n;---;" + cells[2];
            assertEquals(10.19884, reader(text).read().atom().energy(1) / ELECTRON_VOLT, 5e-6, row);
        }
        NistReader bare = reader(HYDROGEN.replace(" (cm-1)", ""));
        assertRefused(bare::read, "line 1", "unit cannot be told", "--energy-unit");
        assertEquals(
                5, bare.withEnergyUnit(EnergyUnit.PER_CENTIMETRE).read().atom().levelCount());
    }

    @Test
    void readsThePipeTableOfLinesWithItsTallHeader() {
        String lines = """
                ------------------------------------------------------------------------------------------------
                   Ritz    |    gA    |     Ei     Ek    |   Lower level    |   Upper level    | gi  gk |Type|
                Wavelength | 10^8 s-1 |    (eV)   (eV)   |------------------|------------------|        |    |
                 Air (nm)  |          |                  | Conf. | Term | J | Conf. | Term | J |        |    |
                ------------------------------------------------------------------------------------------------
                  121.567  |  25.06   | 0.0 - [10.19885] | 1s | 2S | 1/2    | 2p | 2P* | 3/2   | 2 - 4  |    |
                """;
        assertClose(
                6.265e8,
                reader(HYDROGEN, lines).read().atom().line(0, 3).orElseThrow().einsteinA(),
                1e-12);
    }

    @Test
    void linesWithoutNamesAreMatchedByEnergyWhereThatIsSafe() {
        String header = "fik;Ei(cm-1);Ek(cm-1)\n";
        assertClose(
                6.2649e8,
                reader(HYDROGEN, header + "0.27760;0;82259.285")
                        .read()
                        .atom()
                        .line(0, 3)
                        .orElseThrow()
                        .einsteinA(),
                1e-4);
        assertRefused(reader(HYDROGEN, header + "0.1;0;82259")::read, "lines.txt, line 2", "could end on");
        assertRefused(reader(HYDROGEN, header + "0.1;0;50000")::read, "no line has");
        assertRefused(
                reader(HYDROGEN, "Aki;Ek(eV);conf_i;term_i;conf_k\n1;97492;1s;2S;3\n1;5;1s;2S;3")::read,
                "line 3",
                "units");
    }

    @Test
    void aJThatASpreadsheetMadeADateNeedsItsWeight() {
        Atom clean = reader(HYDROGEN).read().atom();
        assertEquals(
                clean,
                reader(HYDROGEN.replace("1/2", "01-Feb").replace("3/2", "1,5"))
                        .read()
                        .atom());
        assertRefused(reader(HYDROGEN.replace("1/2;2", "01-Feb;"))::read, "line 2", "'01-Feb'", "date");
    }

    @Test
    void aFileOfBlankDecaysGivesNoLinesAndSaysSo() {
        NistAtom read = reader(HYDROGEN, "Aki;Ei(cm-1);Ek(cm-1)\n;0;97492.304").read();
        assertEquals(List.of(), read.atom().lines());
        assertNoted(read, "without an A value");
    }

    @Test
    void aMarkInAWeightPartsThousands() {
        for (String weight : List.of("3200", "3.200", "3,200", "3200.0")) {
            String lines = "Aki;conf_i;term_i;conf_k;g_k\n122.58;1s;2S;40;" + weight;
            Atom atom = reader(HYDROGEN + "40;;;" + weight + ";109610.2232", lines)
                    .read()
                    .atom();
            assertEquals(122.58, atom.line(0, 5).orElseThrow().einsteinA());
        }
    }

    @Test
    void nothingIsTakenForHydrogenSilently() {
        NistReader bare = reader(HEADER + ";;;1;0\n;;;3;1000");
        assertRefused(bare::read, "--ionization-energy");
        NistReader limited = bare.withIonizationEnergy(13.6 * ELECTRON_VOLT);
        assertRefused(limited::read, "--element");
        assertRefused(limited.withElement("O")::read, "--ion-weight");
        assertRefused(limited.withElement("O").withIonWeight(4)::read, "--outer-electrons");
        assertEquals(
                new Element("O", 3e-26, 4, 4),
                limited.withElement("O")
                        .withIonWeight(4)
                        .withOuterElectrons(4)
                        .withMass(3e-26)
                        .read()
                        .atom()
                        .element());
        assertRefused(() -> bare.withElement("Xx"), "Xx");
        assertEquals(
                "D",
                reader(GROUND + ";Limit;;;109708.6145").read().atom().element().symbol());
    }

    @Test
    void anIonKeepsItsChargeInAGas() {
        Atom ion = reader(HEADER + "5s2.5p;2P*;1/2;2;0\nSn III (5s2 1S<0>);Limit;---;;118023.7")
                .read()
                .atom();
        assertEquals(1, ion.charge());
        PlasmaState gas = Saha.atPressure(ion, 1, 1e4);
        assertEquals(1, (gas.atomDensity() + 2 * gas.ionDensity()) / gas.electronDensity(), 1e-12);
    }

    @Test
    void errorsGiveTheFileTheLineAndTheCause() {
        assertRefused(reader(GROUND + "2;;;8;many 5")::read, "levels.txt, line 3", "'many 5' is not a number");
        assertRefused(reader(GROUND + "2;;;8;-82259.1")::read, "line 3", "negative");
        assertRefused(reader(GROUND + "2p;2P*;3/2;2;82259.1")::read, "line 3", "g = 2", "3/2");
        assertRefused(reader(GROUND.replace(';', ',') + "2,,,8,82259,158")::read, "line 3", "more cells");
        assertRefused(reader(HYDROGEN.replace(";0.0", ";5.0"))::read, "line 2", "ground state");
        assertRefused(reader(HEADER)::read, "no levels");
        assertRefused(reader(HYDROGEN, HYDROGEN)::read, "lines.txt", "line export");
        assertRefused(
                reader("<html>\n<pre>\n" + GROUND + "<a\nhref=x>2</a>;;;8;1\n3;;;x;2</pre>")::read, "line 7", "g 'x'");
    }

    @Test
    void theNumberOfLevelsHasALimit() {
        String most = GROUND + ";Limit;;;109678.77\n"
                + IntStream.range(1, NistReader.MAX_LEVELS)
                        .mapToObj(k -> "x" + k + ";;1/2;2;" + k + "\n")
                        .collect(Collectors.joining());
        assertEquals(5000, reader(most).read().atom().levelCount());
        assertRefused(reader(most + "y;;1/2;2;6000")::read, "line 5003", "5000");
    }
}
