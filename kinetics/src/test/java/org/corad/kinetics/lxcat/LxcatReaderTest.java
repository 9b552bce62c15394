package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.corad.core.InputFileException;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.testkit.ModelChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All cross-sections here are made up. */
class LxcatReaderTest {
    private static final Collisions HELIUM = Collisions.recommended(Helium.shells(3));
    private static final Collisions ARGON = Collisions.recommended(Argon.atom());
    private static final double T = 3e4;
    private static final double SPEED = Math.sqrt(8 * BOLTZMANN * T / (Math.PI * ELECTRON_MASS));

    private static final String COLUMNS = "COLUMNS: Energy (eV) | Cross section (m2)";
    private static final String HEADER = """
            Made up for a test.
            Each block may be of
            ionization
            or of another kind,
            and says so.
            ---------------------
            DATABASE: none
            """;
    private static final String ELASTIC = block("ELASTIC", "He", "1.37e-4", "0 6e-20", "1000 6e-20");
    private static final String INELASTIC = block("EXCITATION", "He <-> He(2S3)", "19.82  3", ramp(19.82))
            + block("EXCITATION", "He <-> He(3D1)", "23.07  5", ramp(23.07))
            + block("EXCITATION", "He -> He(9P1)", "24.42", ramp(24.42))
            + block("IONIZATION", "He -> He^+", "24.59", ramp(24.59))
            + block("EXCITATION", "He(2S3) -> He(2P3)", "1.14", ramp(1.14))
            + block("IONIZATION", "He(2S3) -> He^+", "4.77", ramp(4.77));
    private static final String PLAIN = HEADER + ELASTIC + INELASTIC;
    private static final String OTHER_GAS = block("EXCITATION", "Ar -> Ar*", "11.5", ramp(11.5))
            + "ATTACHMENT\nO2 -> O^- + O\n-----\n4 0\n6 1e-22\n-----\n";

    private static final String UNNEEDED = block("IONIZATION", "Zn -> Zn^+", "9.4", "9.4 0", "900 1e-20", "400 2e-20")
            + block("#EXCITATION", "He -> He(2P1)", "21.2", ramp(21.2)).replace("(m2)", "(cm2)")
            + block("EXCITATION", "T2^+ -> T2^+(2pPu)", "SPECIES: e / T2^+", "1 -1")
            + block("EXCITATION", "He -> He(10P1)", "24.45", "24.45 none")
            + block("EXCITATION", "He(2S3) -> He", "-19.82", "0 1e-22", "9 1e-22")
            + block("IONIZATION", "He^+ -> He^++", "54.4", ramp(54.4))
            + block("ATTACHMENT", "He -> He^-", "0", "words")
            + "SPECIES: He^+ / He\nPROCESS: He+ + He -> , Backscat\n-----\n0 3e-19\n9 2e-19\n-----\n"
            + "ELASTIC\nN2\n2e-5\n-----\n0 1e-20\n";

    @Test
    void processesGoToTheirLevelsAndTheNotesSaySo() throws IOException {
        LxcatCollisions read = serialized(read(PLAIN, HELIUM));
        Collisions rates = read.collisions();
        assertClose(6e-20, rates.elastic().crossSection(T), 1e-9);
        assertClose(linear(rates, 0, 1), rates.excitation(0, 1, T), 1e-9);
        assertClose(linear(rates, 0, 9), rates.excitation(0, 9, T), 1e-9);
        assertClose(linear(rates, 1, 3), rates.excitation(1, 3, T), 1e-9);
        assertClose(linear(rates.atom().bindingEnergy(0)), rates.ionization(0, T), 1e-9);
        assertClose(linear(rates.atom().bindingEnergy(1)), rates.ionization(1, T), 1e-9);
        assertEquals(HELIUM.excitation(0, 8, T), rates.excitation(0, 8, T));
        assertEquals(HELIUM.atomImpact(), rates.atomImpact());
        assertTrue(
                read.notes().get(0).contains("He(3D1) at 23.070 eV to 3d 1D"),
                read.notes().get(0));
        assertTrue(
                read.notes().get(1).matches(".*left out.*He\\(9P1\\) at 24.420 eV"),
                read.notes().get(1));
        ModelChecks.all(
                StateToState.of(rates), Saha.atPressure(rates.atom(), 100, 2e4).withTemperatures(900, T));
    }

    static Stream<UnaryOperator<String>> forms() {
        return Stream.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.toLowerCase(Locale.ROOT),
                text -> text.toUpperCase(Locale.ROOT),
                text -> text.substring(HEADER.length()).strip(),
                text -> OTHER_GAS + text + OTHER_GAS,
                text -> text + "DATABASE: second\n" + text.replace("e-20", "e-19"),
                text -> text + ELASTIC + INELASTIC,
                text -> text.replace("\n", "\t\t\n\n"),
                text -> text.replace('.', ',').replace('\t', ';'),
                text -> text.replace('\t', ','),
                text -> text.replace("e-20", "D-20"),
                text -> text.replace("e-20", "×10^-20"),
                text -> text.replace("e-20", "e-16").replace("(m2)", "(cm2)"),
                text -> text.replace("\nHe ", "\nHe(1S1) ").replace("\nHe\n", "\nHe(1S1)\n"),
                text -> text.replace("He", "Helium"),
                text -> text.replace("19.82\t0\n", "0\t0\n10\t0\n19.82\t0\n"),
                text -> text.replace("19.82\t0\n", "10\t5e-20\n19.82\t0\n19.82\t0\n"),
                text -> text.replace("19.82\t0\n", ""),
                // Units, wherever they are named.
                text -> text.replace("e-20", "e-16").replace("COLUMNS: ", "").replace("(m2)", "[cm^2]"),
                text -> text.replace("e-20", "").replace("(m2)", "(10⁻¹⁶ cm²)"),
                text -> text.replace("e-20", "").replace("(m2)", "(Å²)"),
                text -> text.replace("e-20", "e2").replace(COLUMNS + "\n-----", "-----\n# E/eV  sigma/Mb"),
                text -> text.replace("e-20", "e-16").replace(COLUMNS, "COMMENT: cross sections are in cm2"),
                text -> "All in units of 1e-20 m2.\nthe cross section in m2\n"
                        + text.replace("e-20", "").replace(COLUMNS, ""),
                text -> text.replace("e-20", "e-16").replace(COLUMNS, "") + "Units: eV, cm2\n",
                text -> text.replace("2 lines", "measured in 1e-16 cm2"),
                text -> text.replace(COLUMNS, "COMMENT: the paper lists them in 1e-16 cm2"),
                text -> inRydbergs(text, "\t").replace("(eV)", "(Ry)"),
                text -> inRydbergs(text, "[\t \n]").replace("(eV)", "(Ry)"),
                text -> "Energies are given in Rydberg\n"
                        + inRydbergs(text, "[\t \n]").replace(COLUMNS, ""),
                text -> text.replace("\n 24.59\n", "\n 1.80733167 Ry\n"),
                text -> text.replaceAll("(?m)^(\\S+)\t(\\S+)$", "$2\t$1").replace(COLUMNS, "sigma (m2)  E (eV)"),
                // Other programs' ways.
                text -> text.replace("COMMENT: 2 lines\n" + COLUMNS, "1.0 1.0")
                        .replaceAll("(?m)^(He\\S*) <?-> He\\^\\+", "e+$1=>2e+He+")
                        .replaceAll("(?m)^(He\\S*) <?-> ", "e+$1=>e+")
                        .replace("\nHe\n", "\ne+He=>e+He\n"),
                text -> text.replaceAll("(?m)^He(?=[ \n])", "He{1S0}").replaceAll("He\\((...)\\)", "He{$1}"),
                text -> text.replaceAll("(?m)^(\\S+\t\\S+)\n(\\S+\t\\S+)$", "$2 ! falling\n# a remark\n$1"),
                text -> text
                        + text.substring(HEADER.length())
                                .replace("(2S3)", "(23S)")
                                .replace("^+", "+"),
                // Blocks that are not needed.
                text -> UNNEEDED + text + UNNEEDED + "IONIZATION\nXe\n12.1\n-----\n12.1 0\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormOfAFileGivesTheSameRates(UnaryOperator<String> form) throws IOException {
        double[] expected = rates(read(PLAIN, HELIUM));
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            double[] actual = rates(read(form.apply(PLAIN).getBytes(charset), HELIUM));
            for (int k = 0; k < expected.length; k++) {
                assertClose(expected[k], actual[k], 1e-5, "rate " + k);
            }
        }
    }

    @Test
    void anEffectiveCrossSectionLosesItsInelasticPart() throws IOException {
        String text = block("EFFECTIVE", "Ar", "1.36e-5", "0 6e-20", "11.5 6e-20", "511.5 11e-20")
                + block("EXCITATION", "Ar -> Ar*", "11.5", ramp(11.5));
        assertClose(6e-20, read(text, ARGON).collisions().elastic().crossSection(1e5), 1e-9);
    }

    @Test
    void aLumpedProcessIsSharedAndKeepsItsSum() throws IOException {
        Collisions rates = read(OTHER_GAS, ARGON).collisions();
        double sum = IntStream.range(1, 17)
                .mapToDouble(level -> rates.excitation(0, level, T))
                .sum();
        assertClose(linear(rates, 0, 1), sum, 1e-5);
        assertClose(rates.deexcitation(1, 0, 1e6), rates.deexcitation(2, 0, 1e6), 0.01);
        assertNotEquals(ARGON.excitation(0, 16, T), rates.excitation(0, 16, T));
    }

    @Test
    void aSubshellIsMatchedByItsLabelEitherWay() throws IOException {
        String text = block("EXCITATION", "Ar -> Ar(4p)", "13.2", ramp(13.2))
                + block("EXCITATION", "Ar -> Ar(3d[1/2]0 + 3d[1/2]1)", "13.84", ramp(13.84))
                + block("EXCITATION", "Ar -> Ar(3d'[3/2]1)", "14.3", ramp(14.3));
        LxcatCollisions read = read(text, ARGON);
        assertTrue(
                read.notes().get(0).contains("10 levels from 4p[1/2]1 to 4p'[1/2]0"),
                read.notes().get(0));
        assertClose(2 * linear(ARGON, 0, 15), read.collisions().excitation(0, 15, T), 1e-9);
    }

    @Test
    void singletsAndTripletsEachShareTheirOwnLump() throws IOException {
        LxcatCollisions read = read(
                block("EXCITATION", "He -> He(Triplet)(19.82eV)", "19.82", ramp(19.82))
                        + block("EXCITATION", "He -> He(Singlet)(20.61eV)", "20.61", ramp(20.61)),
                HELIUM);
        assertClose(linear(HELIUM, 0, 1), sum(read, 1, 3, 5, 7, 8), 1e-5);
        assertClose(linear(HELIUM, 0, 2), sum(read, 2, 4, 6, 9, 10), 1e-5);
        assertTrue(read.notes().get(1).contains("by weight alone"), read.notes().get(1));
    }

    @Test
    void aNoteSaysWhenALumpHidesBetterData() throws IOException {
        String lump = block("EXCITATION", "He -> He*", "19.8", ramp(19.8));
        String notes = read(lump + PLAIN, HELIUM).notes().toString();
        assertTrue(notes.matches(".*better data[^:]*: He\\(2S3\\).*"), notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ar*", "Ar*(11.5eV)", "Ar{*}", "Ars", "Ar(4s)"})
    void theLowestLevelsOfALumpAreIonizedByItsBlock(String name) throws IOException {
        String step = block("IONIZATION", name.replace("(11.5eV)", "") + " -> Ar^+", "4.25", ramp(4.25));
        for (String text : List.of(block("EXCITATION", "Ar -> " + name, "11.5", ramp(11.5)) + step, step)) {
            Collisions rates = read(text, ARGON).collisions();
            for (int level = 1; level <= 4; level++) {
                assertClose(linear(ARGON.atom().bindingEnergy(level)), rates.ionization(level, T), 1e-9);
            }
            assertEquals(ARGON.ionization(0, T), rates.ionization(0, T));
            assertEquals(ARGON.ionization(5, T), rates.ionization(5, T));
        }
    }

    /** The levels are indices, and the first has the threshold. */
    @ParameterizedTest
    @CsvSource({
        "H -> H(1p), 10.21, 2",
        "H -> H(2P), 10.1, 2",
        "H -> H(5), 13.11, 7",
        "H -> H(n=3), 12.11, 3 4 5",
        "He -> He(33D)(23.07eV), 23.07, 8",
        "He -> He(1s3d 1D), 23.07, 9",
        "He -> He(n=2), 19.8, 1 2 3 4",
        "Ar -> Ar(3S1!), 14.304, 15",
        "Ar -> Ar(2s5), 14.068, 16",
        "Ar -> Ar(3P1), 11.6, 2",
        "Ar -> Ar(4p[3/2]2), 13.10, 9"
    })
    void labelsAreReadAsDatabasesWriteThem(String process, double threshold, String levels) throws IOException {
        Collisions others = process.startsWith("H ")
                ? Collisions.recommended(Hydrogen.orbitals(3, 6))
                : process.startsWith("He") ? HELIUM : ARGON;
        int[] uppers = Stream.of(levels.split(" ")).mapToInt(Integer::parseInt).toArray();
        LxcatCollisions read = read(block("EXCITATION", process, "" + threshold, ramp(threshold)), others);
        assertClose(linear(others, 0, uppers[0]), sum(read, uppers), 1e-5);
    }

    @Test
    void anIonTakesOnlyItsOwnBlocks() throws IOException {
        Collisions ion = Collisions.drawin(Helium.ion(2));
        LxcatCollisions read = read(PLAIN + block("IONIZATION", "He^+ -> He^++", "54.4", ramp(54.4)), ion);
        assertClose(linear(ion.atom().bindingEnergy(0)), read.collisions().ionization(0, T), 1e-9);
        assertRefused(() -> read(PLAIN, ion), "no cross-section for He+");
    }

    @Test
    void aLongTableIsThinnedOrRefused() throws IOException {
        IntFunction<String> file = noise -> block(
                "IONIZATION",
                "He",
                "24.59",
                IntStream.range(0, 50_000)
                        .mapToObj(k -> (24.59 + 0.01 * k) + " " + 1e-24 * (k + noise * (k % 2)))
                        .toArray(String[]::new));
        assertClose(
                linear(HELIUM.atom().bindingEnergy(0)),
                read(file.apply(0), HELIUM).collisions().ionization(0, T),
                1e-4);
        assertRefused(() -> read(file.apply(500), HELIUM), "the limit is 20000");
    }

    @Test
    void aBrokenFileNamesItselfTheLineAndTheCause() {
        assertBroken(ELASTIC.substring(0, ELASTIC.lastIndexOf("6e-20") + 5), "line 8", "ends inside the table");
        assertBroken(ELASTIC.replaceFirst("-+\n\n", "") + INELASTIC, "line 9", "closing line", "'EXCITATION'");
        assertBroken("EXCITATION\nHe -> He*\n", "line 2", "ends before the threshold");
        assertBroken("EXCITATION\nHe -> He*\nSPECIES: e\n", "line 3", "needs its threshold");
        assertBroken("ELASTIC\nHe\n1e-4\n" + INELASTIC, "line 4", "a new block starts");
        assertBroken(ELASTIC.replace("ELASTIC", "ELASTC"), "line 7", "belongs to no block");
        assertBroken(ELASTIC.replace("1000\t", "-1\t"), "line 8", "must rise");
        assertBroken(ELASTIC.replace("6e-20", "6"), "line 7", "from 0 to");
        assertBroken(block("IONIZATION", "He", "24.6", "0 0", "20 0"), "ends below its threshold");
        assertBroken(OTHER_GAS, "line 1", "no cross-section for He", "'Ar', 'O2'");
        assertBroken("", "is empty");
        assertBroken(INELASTIC.replace("e-20", "e-16").replace(COLUMNS, ""), "no atom has", "(cm2)");
        assertBroken(ELASTIC.replace("e-20", "e-16").replace(COLUMNS, ""), "no atom has");
        assertBroken(ELASTIC.replace("(m2)", "(cm2)"), "no atom has");
        assertBroken(ELASTIC.replace("(eV)", "(erg)"), "line 5", "unit that is unknown");
        assertBroken(ELASTIC.replace("COMMENT: 2 lines", "1.0 2.0"), "line 4", "COMSOL");
    }

    @Test
    void aFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.txt");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(50_000_001);
        }
        assertRefused(() -> LxcatReader.of(file).read(HELIUM), "huge.txt", "50 MB");
    }

    @Property(tries = 400)
    void aMutatedFileGivesRatesOrAnErrorThatNamesIt(@ForAll long seed) throws IOException {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder(PLAIN + OTHER_GAS);
        List<String> pieces =
                List.of("", "\n", "-", "0", "9", "e9", ".", ",", " ", "->", "+", "*", "-----\n", "ELASTIC\n");
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            int length = random.nextInt(10) == 0 ? random.nextInt(300) : random.nextInt(3);
            text.replace(at, Math.min(text.length(), at + length), pieces.get(random.nextInt(pieces.size())));
        }
        try {
            for (double rate : rates(read(text.toString(), random.nextBoolean() ? HELIUM : ARGON))) {
                assertTrue(rate >= 0, text::toString);
                assertBelow(1, rate, "a rate");
            }
        } catch (InputFileException e) {
            assertTrue(e.file().contains("sections") && e.line() > 0, e.getMessage());
        }
    }

    private static double sum(LxcatCollisions read, int... uppers) {
        return IntStream.of(uppers)
                .mapToDouble(upper -> read.collisions().excitation(0, upper, T))
                .sum();
    }

    /** Converts the energies that start a line and stand before one of some characters. */
    private static String inRydbergs(String text, String followers) {
        return Pattern.compile("(?m)^ ?([\\d.]+)(?=" + followers + ")")
                .matcher(text)
                .replaceAll(found -> Double.toString(Double.parseDouble(found.group(1)) / 13.605693123));
    }

    private static void assertBroken(String text, String... fragments) {
        assertRefused(() -> read(text, HELIUM), fragments);
        assertRefused(() -> read(text, HELIUM), "sections");
    }

    private static double[] rates(LxcatCollisions read) {
        Collisions rates = read.collisions();
        return DoubleStream.concat(
                        DoubleStream.of(
                                rates.elastic().crossSection(T),
                                rates.ionization(0, T),
                                rates.ionization(1, T),
                                rates.excitation(1, 3, T)),
                        IntStream.range(1, 11).mapToDouble(level -> rates.excitation(0, level, T)))
                .toArray();
    }

    private static double linear(Collisions rates, int lower, int upper) {
        return linear(rates.atom().energy(upper) - rates.atom().energy(lower));
    }

    /** The closed form for a {@link #ramp}. */
    private static double linear(double threshold) {
        double kT = BOLTZMANN * T;
        return 1e-22 / ELECTRON_VOLT * SPEED * (threshold + 2 * kT) * Math.exp(-threshold / kT);
    }

    private static String[] ramp(double threshold) {
        return new String[] {threshold + " 0", (threshold + 500) + " 5e-20"};
    }

    private static String block(String kind, String target, String numbers, String... points) {
        String table = String.join("\n", points).replace(' ', '\t');
        return String.join("\n", kind, target, " " + numbers, "COMMENT: 2 lines", COLUMNS, "-----", table, "-----\n\n");
    }

    private static LxcatCollisions read(String text, Collisions others) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), others);
    }

    private static LxcatCollisions read(byte[] bytes, Collisions others) throws IOException {
        Path file = Files.write(Files.createTempFile("sections", ".txt"), bytes);
        try {
            return LxcatReader.of(file).read(others);
        } finally {
            Files.delete(file);
        }
    }
}
