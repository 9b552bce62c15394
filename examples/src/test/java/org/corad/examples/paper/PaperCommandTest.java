package org.corad.examples.paper;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.paper.Claim.Range;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandTest {
    @Test
    void writesTheTableTheFiguresAndTheClaims(@TempDir Path folder) throws IOException {
        CommandRun run = CommandRun.of("paper", "--atom", "shells:12", "--refine", 0.25, "--out", folder)
                .assertDone();
        assertTrue(run.err().contains("[27/27]"), run.err());
        checkTable(CommandRun.rows(Files.readString(folder.resolve("table-1.csv"))));
        checkPage(folder);

        List<String> claims = Files.readAllLines(folder.resolve("claims.csv"));
        assertTrue(claims.stream().noneMatch(line -> line.contains(",,")), "every claim has a value");
        assertTrue(run.out().contains("makes the grids coarse"), run.out());
        assertTrue(claim(claims, "rise of the pre-shock temperature").endsWith(",no"));
        assertTrue(run.out().contains("makes the grids coarse"), run.out());
        assertTrue(claim(claims, "rise of the pre-shock temperature").endsWith(",no"));
        assertTrue(claim(claims, "Fall with the published jump").endsWith(",yes"));
        assertTrue(claim(claims, "Fall with the conservative jump").endsWith(",no"));
        assertTrue(claim(claims, "MEL(3) cannot be told from StS").endsWith(",yes"));
        long held = claims.stream().filter(line -> line.endsWith(",yes")).count();
        assertTrue(run.out().startsWith(held + " of " + (claims.size() - 1) + " claims hold"), run.out());
    }

    private static void checkTable(List<Row> rows) {
        assertEquals(21, rows.size());
        for (int k = 0; k < rows.size(); k += 3) {
            Row printed = rows.get(k);
            Row published = rows.get(k + 1);
            Row conservative = rows.get(k + 2);
            double misprint = printed.number("speed_km_s") == 50 ? 10 : 1;
            assertClose(misprint * printed.number("dark_post_T_K"), published.number("dark_post_T_K"), 1e-3);
            assertClose(printed.number("dark_post_p_Pa"), published.number("dark_post_p_Pa"), 1e-3);
            // The paper's precursor is more ionized than a converged one, so radiation does more there.
            for (String quantity : List.of("p_Pa", "T_K")) {
                double dark = published.number("dark_post_" + quantity);
                double part =
                        (dark - published.number("post_" + quantity)) / (dark - printed.number("post_" + quantity));
                assertTrue(part > 0.5 && part < 1, "fall of " + quantity + " over the paper's: " + part);
            }
            double part = (published.number("pre_p_Pa") - 5) / (printed.number("pre_p_Pa") - 5);
            assertTrue(part > 0.05 && part < 1, "rise of the pressure over the paper's: " + part);
            assertClose(momentumFlux(conservative, "pre"), momentumFlux(conservative, "post"), 1e-3);
        }
    }

    /** In Pa, with the mass flux of the free stream, whose density is 1.212e-7 kg/m³. */
    private static double momentumFlux(Row row, String side) {
        double massFlux = 1.212e-7 * row.number("speed_km_s") * 1e3;
        return row.number(side + "_p_Pa") + massFlux * massFlux / row.number(side + "_rho_kg_m3");
    }

    private static void checkPage(Path folder) throws IOException {
        String page = Files.readString(folder.resolve("index.html"));
        Set<String> linked = Pattern.compile("(?:href|src)=\"([^#\"]+)\"")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> !name.startsWith(".") && !name.equals("index.html"))
                            .collect(Collectors.toSet()),
                    linked);
        }
        assertEquals(18, linked.stream().filter(name -> name.endsWith(".png")).count());
        assertEquals(
                18, linked.stream().filter(name -> name.matches("figure.*csv")).count());
        assertTrue(page.contains("12 levels, published jump, 120 cells"));
        assertTrue(page.contains(">86745.66<"));
        assertFalse(Pattern.compile("\\{\\w+}").matcher(page).find(), "a placeholder is left");
    }

    private static String claim(List<String> claims, String words) {
        return claims.stream().filter(line -> line.contains(words)).findFirst().orElseThrow();
    }

    @Test
    void refusesBadOptionsBeforeItSolves(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        CommandRun.of("paper", "--out", out, "--atom", "shells:5").assertRefused("shells:5", "12");
        CommandRun.of("paper", "--out", out, "--refine", 0).assertRefused("refinement", "0.25");
        CommandRun.of("paper", "--out", out, "--threads", 0).assertRefused("--threads 0");
        assertFalse(Files.exists(out));
        Files.writeString(folder.resolve("notes.txt"), "mine");
        CommandRun.of("paper", "--out", folder).assertRefused("notes.txt");
    }

    @Test
    void aClaimWithoutAValueDoesNotHold() {
        assertFalse(new Claim("", "", "", Double.NaN, Range.SAME).holds());
        assertFalse(new Claim("", "", "", Double.NaN, Range.DIFFERENT).holds());
    }

    @Test
    void aHumpIsMeasuredOnItsLesserSide() {
        assertEquals(2, Measures.highestHump(new double[] {1, 6, 4, 9}));
        assertEquals(0, Measures.highestHump(new double[] {1, 2, 3}));
    }
}
