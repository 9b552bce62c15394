package org.corad.examples.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsAndWritesEachModelsErrors() throws IOException {
        CommandRun run = compare("--models", "mel:2, sts,meu-mean:4,mel:6", "--radiation", "continuum")
                .assertDone();
        List<String[]> rows =
                run.out().lines().skip(1).map(line -> line.split(",")).toList();
        assertEquals(
                List.of("sts 6", "mel:2 3", "meu-mean:4 4", "mel:6 6"),
                rows.stream().map(row -> row[0] + " " + row[1]).toList());
        assertEquals("0", rows.get(0)[3]);
        assertTrue(Double.parseDouble(rows.get(1)[3]) > 1e-3, "two groups differ");
        assertTrue(Double.parseDouble(rows.get(3)[3]) < 1e-3, "one group a shell is the full model");
        assertEquals(run.out().lines().toList(), Files.readAllLines(folder.resolve("out/compare.csv")));
        for (String name : List.of("profiles.png", "populations.png", "spectra.png", "mel2/profile.csv")) {
            assertTrue(Files.size(folder.resolve("out/" + name)) > 1000, name);
        }
    }

    @Test
    void anAutomaticModelReportsWhatItMeasured() throws IOException {
        CommandRun run = compare("--models", "auto:0.05", "--radiation", "none", "--no-plots")
                .assertDone();
        assertTrue(run.err().matches("(?s).*auto:0.05 .*ionization within.*"), run.err());
        assertTrue(Files.readString(folder.resolve("out/auto0.05/summary.json")).contains("ionization_error"));
    }

    @Test
    void saysWhenASolveDoesNotConverge() {
        CommandRun run = compare("--models", "mel:2", "--max-iterations", 2, "--no-plots");
        assertEquals(3, run.status(), run.err());
        assertTrue(run.out().contains("mel:2,3,false"), run.out());
        assertEquals(3, compare("--models", "auto:0.1", "--max-iterations", 2).status());
    }

    @Test
    void refusesBadModelsBeforeSolving() {
        compare("--models", "mel:2,mell:3").assertRefused("'mell:3'", "mel:K");
        compare("--models", "mel:7").assertRefused("mel:7", "1 to 6");
        compare("--models", "auto:0").assertRefused("tolerance = 0.0");
        compare("--models", "mel:2,").assertRefused("''");
        compare("--model", "mel:2").assertRefused("--models");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private CommandRun compare(Object... more) {
        Stream<Object> common =
                Stream.of("compare", "--atom", "shells:6", "--refine", 0.25, "--out", folder.resolve("out"));
        return CommandRun.of(Stream.concat(common, Stream.of(more)).toArray());
    }

    @Test
    void theDefaultModelsFitTheAtomAndTheHelpOffersOnlyWhatIsTaken() {
        assertEquals(3, compare("--radiation", "none", "--no-plots").table().size());
        String help = CommandRun.of("compare", "--help").assertDone().out();
        assertTrue(help.contains("--models=") && !help.contains("--model="), help);
    }
}
