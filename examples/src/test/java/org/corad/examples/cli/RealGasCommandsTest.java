package org.corad.examples.cli;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.shock.files.SavedShock;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Argon and helium, atom impact, LXCat files and the laboratory's {@code steady}, from the command line. */
class RealGasCommandsTest {
    private static final String SECTIONS = "EXCITATION\nAr -> Ar(1s5)\n11.55\n-----\n11.55 0\n30 1e-21\n-----\n";

    @TempDir
    Path folder;

    @Test
    void theArgonCaseNeedsNoOtherOptionAndRecordsItsPhysics() throws IOException {
        CommandRun.of("shock", "cases/argon.toml", "--cells", 120, "--no-plots", "--out", folder)
                .assertDone();
        SavedShock saved = SavedShock.read(folder);
        assertClose(0.147, saved.entry("peak_ionization_degree").getAsDouble(), 0.1);
        var inputs = saved.entry("inputs").getAsJsonObject();
        assertEquals(
                List.of("argon", "glass-liu", "semi-empirical", "trapped", "off"),
                Stream.of("atom", "atom_impact", "collisions", "radiation", "l_mixing")
                        .map(key -> inputs.get(key).getAsString())
                        .toList());
    }

    @Test
    void aSweepNoticesAnEditedCrossSectionButNotOneSavedAnew() throws IOException {
        Files.writeString(folder.resolve("case.toml"), """
                atom = "argon"
                cross-sections = ["Ar.txt"]
                atom-impact = "glass-liu:2"
                radiation = "none"
                speed = 5
                pressure = 700
                temperature = 3000
                cells = 120
                """);
        String first = sweep(SECTIONS);
        assertEquals(first, sweep(SECTIONS.replace("\n", "\r\n")));
        assertNotEquals(first, sweep(SECTIONS.replace("1e-21", "1e-20")));
    }

    @Test
    void ratesListTheHeavyPartnersWhereTheyAct() {
        assertClose(
                0.1 * 4.92e-24,
                first("excitation-by-atoms", "--atom", "shells:2", "--atom-impact", "drawin:0.1"),
                1e-3);
        assertClose(4.2e-10, first("l-mixing-by-protons", "--atom", "orbitals:2", "--l-mixing", "on"), 0.1);
        CommandRun.of("rates", "--temperature", 1e4, "--atom-impact", "drawn").assertRefused("'drawn'", "glass-liu");
        CommandRun.of("rates", "--temperature", 1e4, "--atom-impact", "drawin:-1")
                .assertRefused("not negative");
        CommandRun.of("rates", "--temperature", 1e4, "--atom-impact", "two-step:5")
                .assertRefused("m2/eV");
        CommandRun.of("rates", "--temperature", 1e4, "--cross-sections", "nowhere.txt")
                .assertRefused("no such file");
    }

    @Test
    void heliumsLinesAreChosenInEitherMediumAndUnit() {
        CommandRun inAir = laboratory("--wavelengths", "667.8,706.5,728.1");
        assertTrue(inAir.err().contains("706.5 nm matches in air: 3s 3S to 2p 3P*"), inAir.err());
        assertEquals(List.of("3d 1D", "3s 3S", "3s 1S"), column(inAir, "upper"));
        assertClose(728.135, inAir.table().get(2).number("wavelength_air_nm"), 1e-6);
        CommandRun inVacuum = laboratory("--wavelengths", "6680A,7067.2A,0.72834um");
        assertTrue(inVacuum.err().contains("7067.2 A matches in vacuum"), inVacuum.err());
        assertEquals(column(inAir, "emissivity_W_per_m3"), column(inVacuum, "emissivity_W_per_m3"));
        assertEquals(List.of("3d 1D"), column(laboratory("--wavelengths", "6678"), "upper"));
        laboratory("--wavelengths", "700.0").assertRefused("'700.0'", "nearest is 3s 3S", "706.525");
        laboratory("--wavelengths", "red").assertRefused("--wavelengths");
    }

    @Test
    void aNeutralDensityGivesAbsolutePopulationsAndASizeTrapsLight() {
        List<Row> thin = laboratory("--populations").table();
        List<Row> thick = laboratory("--populations", "--size", "5cm").table();
        assertEquals(1e20, thin.get(0).number("density_m3"));
        assertEquals("2p 1P*", thin.get(4).text("label"));
        assertTrue(thick.get(4).number("density_m3") > 10 * thin.get(4).number("density_m3"));
        CommandRun.of("steady", "--temperature", 1e4, "--electron-density", 1e18, "--size", 1)
                .assertRefused("--neutral-density");
    }

    private String sweep(String sections) throws IOException {
        Files.writeString(folder.resolve("Ar.txt"), sections);
        CommandRun run =
                CommandRun.of("sweep", folder.resolve("case.toml"), "--no-plots", "--out", folder.resolve("out"));
        assertTrue(run.assertDone().err().contains("Ar(1s5) at 11.550 eV to 4s[3/2]2"), run.err());
        return Files.readString(folder.resolve("out/sweep.csv"));
    }

    private static double first(String process, Object... options) {
        return CommandRun.of(Stream.concat(Stream.of("rates", "--temperature", 1e4), Stream.of(options))
                        .toArray())
                .table()
                .stream()
                .filter(row -> row.text("process").equals(process))
                .findFirst()
                .orElseThrow()
                .number("coefficient_SI");
    }

    private static CommandRun laboratory(String... options) {
        String common = "steady --atom helium --temperature 5eV --electron-density 1e18 --neutral-density 1e20";
        return CommandRun.of(
                Stream.concat(Stream.of(common.split(" ")), Stream.of(options)).toArray());
    }

    private static List<String> column(CommandRun run, String name) {
        return run.table().stream().map(row -> row.text(name)).toList();
    }
}
