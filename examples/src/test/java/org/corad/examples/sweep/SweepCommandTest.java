package org.corad.examples.sweep;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.cli.Corad;
import org.corad.examples.shock.files.SavedShock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    private CommandRun sweep(Object... options) {
        return CommandRun.of(Stream.concat(
                        Stream.of("sweep", "--atom", "shells:4", "--refine", 0.25, "--out", folder), Stream.of(options))
                .toArray());
    }

    private List<String> column(String name) throws IOException {
        return CommandRun.rows(Files.readString(folder.resolve("sweep.csv"))).stream()
                .map(row -> row.text(name))
                .toList();
    }

    @Test
    void resumesWithWhatIsFinishedAndRedoesWhatIsNot() throws IOException {
        sweep("--speed", "35:45:5", "--no-plots").assertDone();
        List<String> first = column("solve_seconds");
        Files.delete(folder.resolve("40kms-5Pa-5000K/summary.json"));
        Files.delete(folder.resolve("sweep.csv"));
        sweep("--speed", "35:50:5").assertDone();
        List<String> second = column("solve_seconds");
        assertEquals(List.of("35", "40", "45", "50"), column("speed_km_s"));
        assertEquals(first.get(0), second.get(0));
        assertNotEquals(first.get(1), second.get(1));
        assertEquals(first.get(2), second.get(2));
        assertTrue(Files.size(folder.resolve("profiles.png")) > 10_000);

        sweep("--speed", "35", "--radiation", "continuum", "--no-plots").assertDone();
        assertNotEquals(first.get(0), column("solve_seconds").get(0));
    }

    @Test
    void redoesACaseWhenAnOptionIsDropped() throws IOException {
        sweep("--no-plots", "--elastic-cross-section", "1e-21").assertDone();
        List<String> first = column("half_ionization_distance_m");
        sweep("--no-plots").assertDone();
        assertNotEquals(first, column("half_ionization_distance_m"));
    }

    @Test
    void goesOnPastCasesThatFail() throws IOException {
        CommandRun run = sweep("--speed", "5,100,40", "--max-iterations", 40, "--no-plots");
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertEquals(List.of("refused", "not-converged", "converged"), column("status"));
    }

    @Test
    void aShorterSweepKeepsTheRowsOfALongerOneAndOtherPhysicsGoesToABackup() throws IOException {
        sweep("--speed", "5,35,40", "--radiation", "none", "--no-plots");
        String longer = Files.readString(folder.resolve("sweep.csv"));
        sweep("--speed", "40", "--radiation", "none", "--no-plots").assertDone();
        assertEquals(longer, Files.readString(folder.resolve("sweep.csv")));

        CommandRun other = sweep("--speed", "40", "--radiation", "none", "--collisions", "johnson", "--no-plots")
                .assertDone();
        assertEquals(List.of("5", "40"), column("speed_km_s"));
        assertEquals(longer, Files.readString(folder.resolve("backup-1/sweep.csv")));
        assertTrue(Files.exists(folder.resolve("40kms-5Pa-5000K/backup-1/profile.csv")));
        assertTrue(other.err().contains("moved to " + folder.resolve("backup-1")), other.err());
    }

    @Test
    void theCasesOfARunThatNeverWroteItsTableAreListedByTheNext() throws IOException {
        sweep("--speed", "40.1,35", "--radiation", "none", "--no-plots").assertDone();
        Files.delete(folder.resolve("sweep.csv"));
        sweep("--speed", "45", "--radiation", "none", "--no-plots").assertDone();
        assertEquals(List.of("35", "40.1", "45"), column("speed_km_s"));
    }

    @Test
    void densitiesAreAnAxis() throws IOException {
        sweep("--density", "1e-10g/cm3,2e-7", "--radiation", "none", "--no-plots")
                .assertDone();
        assertEquals(List.of("1e-7", "2e-7"), column("density_kg_m3"));
        assertClose(
                1e-7,
                SavedShock.read(folder.resolve("40kms-1e-7kgm3-5000K")).number("pre_shock", "density_kg_m3"),
                1e-9);
    }

    /** Without light the only length is the speed over a rate. */
    @Test
    void scalingsAreAnAxisAndTwiceEveryRateHalvesTheDistance() throws IOException {
        sweep("--scale", "all=1,2", "--radiation", "none", "--refine", 1, "--preset", "refined")
                .assertDone();
        SavedShock plain = SavedShock.read(folder.resolve("40kms-5Pa-5000K"));
        SavedShock fast;
        try (Stream<Path> folders = Files.list(folder)) {
            fast = SavedShock.read(folders.filter(each -> each.toString().contains("excitation-x2"))
                    .findFirst()
                    .orElseThrow());
        }
        assertClose(plain.number("half_ionization_distance_m") / 2, fast.number("half_ionization_distance_m"), 1e-3);
        assertClose(plain.number("peak_T_electron_K"), fast.number("peak_T_electron_K"), 1e-3);

        String table = Files.readString(folder.resolve("sweep.csv"));
        sweep("--radiation", "none", "--refine", 1, "--preset", "refined").assertDone();
        assertEquals(table, Files.readString(folder.resolve("sweep.csv")));
    }

    @Test
    void aCaseFileListsCompositions(@TempDir Path other) throws IOException {
        Path file = Files.writeString(
                other.resolve("case.toml"), "composition = [\"H:1\", \"H:1,He:0.1\"]\nradiation = \"none\"\n");
        sweep(file).assertDone();
        double pure = SavedShock.read(folder.resolve("40kms-5Pa-5000K-H1")).number("pre_shock", "density_kg_m3");
        assertClose(
                1.27 * pure,
                SavedShock.read(folder.resolve("40kms-5Pa-5000K-H1-He0.1")).number("pre_shock", "density_kg_m3"),
                0.002);
        CommandRun.of("shock", file).assertRefused("--composition", "sweep");

        sweep("--radiation", "none", "--no-plots").assertDone();
        assertEquals(1 + 3, Files.readAllLines(folder.resolve("sweep.csv")).size());
    }

    @Test
    void casesWhoseNamesLookAlikeEachGetARowAFolderAndAPlot() throws IOException {
        sweep("--composition", "H2:1", "--composition", "H:21", "--speed", "35,40,45", "--radiation", "none")
                .assertDone();
        assertEquals(6, column("folder").stream().distinct().count());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    2, files.filter(file -> file.toString().endsWith(".png")).count());
        }
    }

    @Test
    void aCaseUnderItsFormerNameIsKept() throws IOException {
        sweep("--composition", "H:21", "--radiation", "none", "--no-plots").assertDone();
        String seconds = column("solve_seconds").get(0);
        Files.move(folder.resolve("40kms-5Pa-5000K-H_21"), folder.resolve("40kms-5Pa-5000K-H21"));
        sweep("--composition", "H:21", "--composition", "H2:1", "--radiation", "none", "--no-plots")
                .assertDone();
        assertEquals(List.of("40kms-5Pa-5000K-H_21", "40kms-5Pa-5000K-H21"), column("folder"));
        assertEquals(seconds, column("solve_seconds").get(0));
    }

    @ParameterizedTest
    @CsvSource({"He:1,helium,40", "Ar:1,argon,8"})
    void theAtomThatAGasChoseIsRecordedAndItsFormerNameStillResumes(String gas, String atom, int speed)
            throws IOException {
        Object[] line = {
            "sweep",
            "--composition",
            gas,
            "--speed",
            speed,
            "--radiation",
            "none",
            "--refine",
            0.25,
            "--no-plots",
            "--out",
            folder
        };
        CommandRun.of(line).assertDone();
        List<String> seconds = column("solve_seconds");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                String text = Files.readString(file);
                assertTrue(text.contains("\"atom\": \"" + atom + "\""), text);
                Files.writeString(file, text.replace("\"atom\": \"" + atom, "\"atom\": \"fine-structure"));
            }
        }
        CommandRun.of(line).assertDone();
        assertEquals(seconds, column("solve_seconds"));
    }

    @Test
    void aNameTooLongForAFolderIsShortened() throws IOException {
        String gas = Stream.of("K", "Na", "Al", "Ca", "Cr", "Ni", "Mg", "Fe", "Si", "S", "C")
                .reduce("H:1", (list, metal) -> list + "," + metal + ":1.234567890123456e-7");
        sweep("--composition", gas, "--composition", gas + "0", "--radiation", "none", "--no-plots")
                .assertDone();
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    2,
                    files.filter(file -> Files.exists(file.resolve("summary.json")))
                            .count());
        }
    }
}
