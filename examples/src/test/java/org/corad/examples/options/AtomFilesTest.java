package org.corad.examples.options;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.output.Json;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command on a small helium atom, with values rounded from NIST's. */
class AtomFilesTest {
    private static final String LEVELS = """
            Configuration,Term,J,Level (eV)
            1s2,1S,0,0
            1s.2s,3S,1,19.820
            1s.2s,1S,0,20.616
            1s.2p,3P*,"0,1,2",20.964
            1s.2p,1P*,1,21.218
            1s.3d,1D,2,23.074
            =1+1,,2,23.736
            He II (1s 2S<1/2>),Limit,---,24.587
            """;
    private static final String LINES = """
            Aki(s^-1),Ei(eV),Ek(eV),Type
            1.799e9,0,21.218,
            1.022e7,19.820,20.964,
            6.371e7,21.218,23.074,
            1.3e-4,0,19.820,M1
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("levels.csv"), LEVELS);
        Files.writeString(folder.resolve("lines.csv"), LINES);
    }

    private CommandRun run(Object... arguments) {
        Stream<Object> files =
                Stream.of("--atom", folder.resolve("levels.csv"), "--lines", folder.resolve("lines.csv"));
        return CommandRun.of(Stream.concat(Stream.of(arguments), files).toArray());
    }

    @Test
    void listsLevelsWithLabelsThatStayText() {
        String table = run("levels").assertDone().out();
        assertTrue(table.endsWith("7,'=1+1 2,23.736,5\n8,limit,24.587,2\n"), table);
        assertEquals(667.8, run("lines").table().get(3).number("wavelength_air_nm"), 0.1);
    }

    @Test
    void ratesUseTheAtomsOwnNumbersAndSayWhatStandsIn() {
        CommandRun own = run("rates", "--temperature", "2eV", "--preset", "refined", "--collisions", "drawin");
        assertTrue(own.err().contains("Drawin formulas stand in") && own.err().contains("18 of 21"), own.err());
        assertTrue(own.err().contains("photo-ionization"), own.err());
        CommandRun other = run("rates", "--temperature", "2eV", "--outer-electrons", 1, "--ion-weight", 4);
        assertClose(2 * first(other, "ionization"), first(own, "ionization"), 1e-10);
        assertClose(4 * first(other, "three-body-recombination"), first(own, "three-body-recombination"), 1e-10);
    }

    @Test
    void aSweepResumesOnlyWithTheSameAtom() throws IOException {
        String first = sweepTable();
        Files.writeString(folder.resolve("lines.csv"), LINES.replace("\n", "\r\n"));
        assertEquals(first, sweepTable());
        Files.writeString(folder.resolve("lines.csv"), LINES.replace("1.799e9", "1.799e8"));
        assertNotEquals(first, sweepTable());
    }

    private String sweepTable() throws IOException {
        Path out = folder.resolve("sweep");
        run("sweep", "--speed", 20, "--radiation", "none", "--elastic-cross-section", 6e-20, "--no-plots", "--out", out)
                .assertDone();
        return Files.readString(out.resolve("sweep.csv"));
    }

    private static double first(CommandRun run, String process) {
        return run.table().stream()
                .filter(row -> row.text("process").equals(process))
                .findFirst()
                .orElseThrow()
                .number("coefficient_SI");
    }

    @Test
    void levelsWithoutLinesLeaveTheSteadyStateRegular() {
        List<Row> rows = run(
                        "steady",
                        "--temperature",
                        "2eV",
                        "--electron-density",
                        "1,1e20",
                        "--elastic-cross-section",
                        "6e-20")
                .table();
        assertEquals(2, rows.size());
        rows.forEach(row -> assertBelow(0.4999, row.number("ionization_degree") - 0.5, "distance from one half"));
    }

    @Test
    void aShockRunsWithTheAtomsOwnMass() {
        for (String model : List.of("sts", "mel:2")) {
            Path out = folder.resolve("shock");
            run(
                            "shock",
                            "--speed",
                            25,
                            "--temperature",
                            9000,
                            "--model",
                            model,
                            "--cells",
                            120,
                            "--elastic-cross-section",
                            "6e-20",
                            "--no-plots",
                            "--out",
                            out)
                    .assertDone();
            JsonObject summary = Json.read(out.resolve("summary.json"));
            assertBelow(2e-3, summary.get("energy_balance_error").getAsDouble(), "energy balance");
            double density = 5 / (1.380649e-23 * 9000) * 6.6465e-27;
            assertClose(
                    density,
                    summary.getAsJsonObject("pre_shock").get("density_kg_m3").getAsDouble(),
                    0.01);
        }
    }

    @Test
    void nothingAssumesHydrogen() throws IOException {
        run("steady", "--temperature", "2eV", "--electron-density", "1e20", "--element", "Ne")
                .assertDone();
        run("shock", "--element", "Ne").assertRefused("no elastic data", "--elastic-cross-section");
        run("rates", "--temperature", "2eV", "--collisions", "johnson").assertRefused("hydrogen only");
        CommandRun.of("levels", "--lines", "lines.csv").assertRefused("--lines", "--atom FILE");
        CommandRun.of("levels", "--atom", "neon").assertRefused("neon", "fine-structure", "no such file");
        Files.writeString(folder.resolve("levels.csv"), LEVELS.replace("He II", "Li III"));
        assertEquals(4, run("lines").table().size());
        assertEquals(0, run("rates", "--temperature", "2eV").status());
        run("shock").assertRefused("Li II", "neutral");
    }

    @Test
    void presetsChooseTheAtomAndOptionsOverrideThem() {
        assertEquals(95, CommandRun.of("levels", "--preset", "paper").table().size());
        assertEquals(
                4,
                CommandRun.of("levels", "--preset", "paper", "--atom", "shells:3")
                        .table()
                        .size());
        CommandRun refined = CommandRun.of("rates", "--temperature", 1e4, "--atom", "shells:2", "--preset", "refined");
        assertClose(2.43809e-19, first(refined, "excitation"), 1e-5);
        assertClose(1.584e-19, first(refined, "radiative-recombination"), 5e-3);
        assertEquals(
                refined,
                CommandRun.of(
                        "rates",
                        "--temperature",
                        1e4,
                        "--atom",
                        "shells:2",
                        "--collisions",
                        "johnson",
                        "--atom-impact",
                        "drawin",
                        "--continuum",
                        "karzas-latter"));
    }
}
