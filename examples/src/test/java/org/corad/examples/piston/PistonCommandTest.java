package org.corad.examples.piston;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PistonCommandTest {
    @TempDir
    Path folder;

    @Test
    void bothModelsSettleOnTheSteadyShockAndComeCloserOnAFinerGrid() {
        List<Row> rows = CommandRun.of(
                        "piston",
                        "--atom",
                        "shells:8",
                        "--resolution",
                        "6,12",
                        "--length",
                        6,
                        "--threads",
                        1,
                        "--out",
                        folder)
                .table();
        assertEquals(
                List.of("mel:3", "mel:3", "sts", "sts"),
                rows.stream().map(row -> row.text("model")).toList());
        for (int coarse = 0; coarse < rows.size(); coarse += 2) {
            Row fine = rows.get(coarse + 1);
            assertBelow(0.03, fine.number("relative_difference"), "difference");
            assertBelow(
                    Math.abs(rows.get(coarse).number("relative_difference")) / 3,
                    fine.number("relative_difference"),
                    "difference on half the cell width");
            assertClose(40_000, fine.number("shock_speed_m_s"), 2e-3); // a quarter of a cell in the shock's place
        }
        assertTrue(Stream.of("piston.csv", "profiles.csv", "piston.png")
                .map(folder::resolve)
                .allMatch(Files::exists));
    }

    @Test
    @Tag("slow")
    void groupedArgonStartsFromGasWithoutElectrons() {
        String options =
                "piston --atom argon --model mel:3 --speed 5.2925 --pressure 682 --temperature 150 --resolution 5 --out";
        Row row = CommandRun.of(Stream.concat(Stream.of(options.split(" ")), Stream.of(folder))
                        .toArray())
                .table()
                .get(0);

        assertClose(5292.5, row.number("shock_speed_m_s"), 0.01);
    }

    @Test
    void refusesBadInput() {
        CommandRun.of("piston", "--resolution", 1, "--out", folder).assertRefused("--resolution");
        CommandRun.of("piston", "--length", "NaN", "--out", folder).assertRefused("--length");
        CommandRun.of("piston", "--speed", 1, "--atom", "shells:4", "--out", folder)
                .assertRefused("speed");
    }
}
