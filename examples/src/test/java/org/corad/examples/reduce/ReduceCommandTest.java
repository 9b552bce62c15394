package org.corad.examples.reduce;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.shock.files.SavedShock;
import org.corad.radiation.ReducedSpectrum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReduceCommandTest {
    private static final String SHOCKS =
            "speed = [35, 40, 45]\natom = \"shells:5\"\ncells = 120\ntolerance = 1e-3\nno-plots = true\nno-error-estimate = true\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    @Tag("slow")
    void aSweepTakesWhatItsCaseFileOrItsFolderTrainedAndKnowsOneSpectrumFromAnother() throws IOException {
        Path shocks = write("shocks.toml", SHOCKS);
        Path nodes = folder.resolve("nodes.csv");
        Path sweep = folder.resolve("sweep");
        assertTrue(CommandRun.of("reduce", shocks, "--nodes", 32, "--out", nodes, "--stark", "sutton")
                .assertDone()
                .out()
                .startsWith("32 nodes"));
        assertTrue(Files.readString(nodes).contains("stark: Sutton"));

        Path onNodes = write("on-nodes.toml", SHOCKS + "stark = \"sutton\"\nreduced-spectrum = \"nodes.csv\"\n");
        CommandRun.of("sweep", onNodes, "--out", sweep).assertDone();
        Path first = sweep.resolve("40kms-5Pa-5000K");
        assertEquals(
                ReducedSpectrum.read(nodes).toString(),
                SavedShock.read(first).entry("inputs", "reduced_spectrum").getAsString());
        double distance = SavedShock.read(first).number("half_ionization_distance_m");

        CommandRun.of("reduce", sweep, "--tolerance", 0.02, "--out", nodes).assertDone();
        assertBelow(0.02, ReducedSpectrum.read(nodes).error(), "the error");
        assertTrue(Files.readString(nodes).contains("stark: Sutton"));
        CommandRun.of("sweep", onNodes, "--out", sweep).assertDone();
        assertEquals(
                ReducedSpectrum.read(nodes).toString(),
                SavedShock.read(first).entry("inputs", "reduced_spectrum").getAsString());

        CommandRun.of("sweep", onNodes, "--out", sweep, "--reduced-spectrum", "none")
                .assertDone();
        assertEquals(
                "none",
                SavedShock.read(first).entry("inputs", "reduced_spectrum").getAsString());
        assertClose(SavedShock.read(first).number("half_ionization_distance_m"), distance, 0.02);
    }

    @Test
    @Tag("slow")
    void atmospheresTrainOneThatASlabTakes() throws IOException {
        Path nodes = folder.resolve("nodes.csv");
        CommandRun.of(
                        "reduce",
                        "cases/atmospheres/01.csv",
                        "cases/atmospheres/02.csv",
                        "cases/atmospheres/03.csv",
                        "--atom",
                        "shells:3",
                        "--nodes",
                        24,
                        "--out",
                        nodes)
                .assertDone();
        CommandRun run = CommandRun.of(
                        "slab",
                        "cases/atmospheres/04.csv",
                        "--atom",
                        "shells:3",
                        "--reduced-spectrum",
                        nodes,
                        "--no-plots",
                        "--out",
                        folder.resolve("slab"))
                .assertDone();
        assertTrue(
                run.err().contains("Doppler cores inside the rates")
                        && run.err().contains("turns off Doppler shifts"),
                run.err());
        assertTrue(Files.readString(folder.resolve("slab/summary.json")).contains("24 nodes"));
    }

    @Test
    void refinedPhysicsTakesItsOwnNodesWithNotes() {
        CommandRun run = CommandRun.of(
                        "shock",
                        "--preset",
                        "refined",
                        "--atom",
                        "shells:8",
                        "--model",
                        "mel:3",
                        "--reduced-spectrum",
                        48,
                        "--cells",
                        120,
                        "--upstream",
                        20_000,
                        "--downstream",
                        500,
                        "--no-plots",
                        "--out",
                        folder)
                .assertDone();
        assertTrue(
                run.err().contains("turns off partial redistribution")
                        && run.err().contains("turns off Doppler shifts"),
                run.err());
        assertFalse(run.out().contains("was trained"), run.out());
    }

    @Test
    void badInputIsRefusedBeforeAnySolve() throws IOException {
        Path shocks = write("shocks.toml", SHOCKS);
        Path out = folder.resolve("nodes.csv");
        CommandRun.of("reduce", shocks, "--out", out, "--nodes", 2).assertRefused("--nodes", "[4, 256]");
        CommandRun.of("reduce", shocks, "--out", out, "--nodes", 20, "--tolerance", 0.01)
                .assertRefused("only one");
        CommandRun.of("reduce", shocks, "--out", out, "--speed", 40).assertRefused("only one sample");
        CommandRun.of("reduce", shocks, "--out", out, "--radiation", "none").assertRefused("no radiative transfer");
        CommandRun.of("reduce", shocks, "--out", out, "--colour", "red").assertRefused("--colour");
        CommandRun.of("reduce", "--preset", "refined", shocks).assertRefused("before the samples");
        CommandRun.of("reduce", shocks, "--out", shocks).assertRefused("one of the samples");
        CommandRun.of("reduce", shocks, "--out", folder.resolve("no/such.csv")).assertRefused("folder that exists");
        CommandRun.of("reduce", folder, "--out", out).assertRefused("holds no shock");
        CommandRun.of("shock", "--reduced-spectrum", 50).assertRefused("48 or 64");
        CommandRun.of("shock", "--reduced-spectrum", out).assertRefused("no such file");
        CommandRun.of("shock", "--reduced-spectrum", 48, "--atom", "argon")
                .assertRefused("made for H, but the atom is Ar");
        CommandRun.of("shock", "--reduced-spectrum", 48, "--preset", "paper").assertRefused("made without the lines");
        assertFalse(Files.exists(out));
    }
}
