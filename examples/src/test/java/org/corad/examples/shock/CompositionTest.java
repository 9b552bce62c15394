package org.corad.examples.shock;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.shock.files.SavedShock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompositionTest {
    @TempDir
    Path folder;

    @Test
    void theSaturnCaseWritesItsSpeciesWarnsAndServesAsARestart() throws IOException {
        CommandRun run = shock("saturn", "cases/saturn.toml");
        assertEquals(0, run.status(), run.err());
        assertTrue(Files.readAllLines(folder.resolve("saturn/profile.csv"))
                .get(0)
                .endsWith("n_H_m3,n_H+_m3,n_H2_m3,n_He_m3,n_He+_m3,n_He++_m3"));
        SavedShock saved = SavedShock.read(folder.resolve("saturn"));
        String warnings = saved.entry("warnings").toString();
        assertTrue(warnings.contains("H2 vibrates") && !warnings.contains("cuts off the precursor"), warnings);

        assertClose(0.2 * 101_325 / 760, saved.profile().state(0).plasma().pressure(), 1e-5);
        assertClose(
                saved.number("post_shock", "pressure_Pa"),
                saved.profile().postShock().plasma().pressure(),
                1e-5);

        String restart = folder.resolve("saturn").toString();
        CommandRun other = shock("solar", "--composition", "solar", "--speed", "28", "--restart", restart);
        assertEquals(0, other.status(), other.err());
    }

    @Test
    void aBadCompositionIsRefusedByName() {
        CommandRun run = shock("bad", "--composition", "H:1,Xe:2");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("'Xe'") && run.err().contains("H2, He"), run.err());
    }

    private CommandRun shock(String name, String... options) {
        List<String> words = new ArrayList<>(List.of("shock"));
        words.addAll(List.of(options));
        words.addAll(List.of(
                "--atom",
                "shells:3",
                "--refine",
                "0.25",
                "--no-plots",
                "--out",
                folder.resolve(name).toString()));
        return CommandRun.of(words.toArray());
    }
}
