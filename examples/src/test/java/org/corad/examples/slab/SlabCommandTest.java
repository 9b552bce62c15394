package org.corad.examples.slab;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.examples.cli.CommandRun;
import org.corad.examples.cli.Corad;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabOptics;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.testing.ReferenceData;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlabCommandTest {
    private static final List<String> ROWS =
            List.of("0,9000,2e21,1e23", "200,6000,3e19,8e22", "600,4800,3e17,4e21", "1500,7000,1e17,1e18");

    @TempDir
    Path folder;

    private Path table(String name, List<String> rows) throws IOException {
        return Files.writeString(folder.resolve(name), "height_km,T_K,ne_m3,nH_m3\n" + String.join("\n", rows));
    }

    private List<Row> written(String name) throws IOException {
        return CommandRun.rows(Files.readString(folder.resolve(name)));
    }

    private CommandRun run(Path table, String out, String atom, String... more) {
        Object[] start = {"slab", table, "--out", folder.resolve(out), "--atom", atom};
        Object[] all = Arrays.copyOf(start, start.length + more.length);
        System.arraycopy(more, 0, all, start.length, more.length);
        return CommandRun.of(all);
    }

    @Test
    void aTableInEitherOrderGivesOneAnswer() throws IOException {
        run(table("up.csv", ROWS), "up", "shells:4").assertDone();
        assertTrue(Files.size(folder.resolve("up/departures.png")) > 0);
        assertTrue(Files.size(folder.resolve("up/spectrum.png")) > 0);
        List<String> reversed =
                IntStream.range(0, 4).mapToObj(k -> ROWS.get(3 - k)).toList();
        run(table("down.csv", reversed), "down", "shells:4", "--no-plots").assertDone();
        for (int k = 0; k < 4; k++) {
            double expected = written("up/populations.csv").get(k).number("n2_m3");
            assertClose(expected, written("down/populations.csv").get(3 - k).number("n2_m3"), 1e-5);
        }
        assertClose(
                intensity(written("up/spectrum.csv"), 656.46), intensity(written("down/spectrum.csv"), 656.46), 1e-5);
    }

    @Test
    void aCallGivesWhatTheCommandGives() throws IOException {
        Path table = table("a.csv", ROWS);
        run(table, "command", "shells:4", "--no-plots").assertDone();
        run(table, "profile", "shells:4", "--no-plots", "--elastic-rate", "profile")
                .assertDone();
        Optics optics = SlabOptics.of(Continuum.kramers(Hydrogen.shells(4)));
        LevelBalance balance =
                StatisticalEquilibrium.of(StateToState.of(optics.atom())).newWorkspace()::solve;
        double call = SlabSolver.of(optics)
                .solve(Atmosphere.read(table), balance)
                .states()
                .get(3)
                .population(1);
        assertClose(written("command/populations.csv").get(3).number("n2_m3"), call, 1e-5);
        assertTrue(Math.abs(written("profile/populations.csv").get(3).number("n2_m3") / call - 1) > 1e-3);
    }

    @Test
    void aGroupedModelStaysNearTheFullOne() throws IOException {
        run(table("a.csv", ROWS), "sts", "shells:10", "--no-plots").assertDone();
        run(table("a.csv", ROWS), "mel", "shells:10", "--no-plots", "--model", "mel:5")
                .assertDone();
        double expected = written("sts/populations.csv").get(3).number("n2_m3");
        assertClose(expected, written("mel/populations.csv").get(3).number("n2_m3"), 0.05);
    }

    @Test
    void anUnconvergedRunSaysSoAndABadTableWritesNothing() throws IOException {
        CommandRun run = run(table("a.csv", ROWS), "out", "shells:4", "--no-plots", "--max-iterations", "2");
        assertEquals(Corad.NOT_CONVERGED, run.status());
        assertTrue(Files.readString(folder.resolve("out/summary.json")).contains("\"converged\": false"));
        run(table("b.csv", List.of(ROWS.get(0), ROWS.get(2), ROWS.get(1))), "none", "shells:4")
                .assertRefused("b.csv, line 4", "index 2");
        assertFalse(Files.exists(folder.resolve("none")));
    }

    @Test
    void nineDecadesOfDensityGiveOneAnswerWithAndWithoutAcceleration() {
        double[] heights =
                IntStream.rangeClosed(0, 27).mapToDouble(k -> 2e-3 * k).toArray();
        double[] density = IntStream.rangeClosed(0, 27)
                .mapToDouble(k -> Math.pow(10, 21 - k / 3.0))
                .toArray();
        Atmosphere atmosphere = Atmosphere.of(
                DepthGrid.nodes(heights),
                Arrays.stream(heights).map(height -> 12_000).toArray(),
                Arrays.stream(density).map(n -> n / 2).toArray(),
                density);
        Optics optics =
                Optics.of(Continuum.kramers(Hydrogen.shells(3))).refined(0.4).withAngles(3);
        LevelBalance balance =
                StatisticalEquilibrium.of(StateToState.of(optics.atom())).newWorkspace()::solve;
        SlabSolver solver = SlabSolver.of(optics).withTolerance(1e-8).withMaxIterations(20_000);
        Slab fast = solver.solve(atmosphere, balance);
        Slab plain = solver.withoutAcceleration().solve(atmosphere, balance);
        assertBelow(0.1, (double) fast.iterations() / plain.iterations(), "share of the iterations");
        for (int point = 0; point < heights.length; point++) {
            for (int level = 0; level < 3; level++) {
                double population = fast.states().get(point).population(level);
                assertTrue(population > 0);
                assertClose(plain.states().get(point).population(level), population, 1e-6);
            }
        }
    }

    @Test
    @Tag("data")
    void theQuietSunIsThermalAtDepthAndHasHalphaDarkAndLymanAlphaBright() throws IOException {
        run(ReferenceData.path("reference/falc_82.csv"), "sun", "shells:40", "--no-plots")
                .assertDone();
        Row deepest = written("sun/departures.csv").get(81);
        for (String column : List.of("b1", "b2", "b3", "b4", "b5", "b40", "b_ion")) {
            assertClose(1, deepest.number(column), 0.01, column);
        }
        List<Row> spectrum = written("sun/spectrum.csv");
        assertBelow(0.3, intensity(spectrum, 656.462) / intensity(spectrum, 650), "depth of H alpha");
        assertBelow(
                0.2, intensity(spectrum, 121.1) / intensity(spectrum, 121.567), "wing of Lyman alpha over its centre");
    }

    @Test
    @Tag("data")
    void theRefinedSunMeetsLightweaverMovingAndAtRestOnAConvergedGrid() throws IOException {
        Path sun = ReferenceData.path("atmosphere/atmosphere.csv");
        run(sun, "iv_prd_moving", "shells:5", "--preset", "refined", "--no-plots")
                .assertDone();
        run(sun, "ii_prd", "shells:5", "--preset", "refined", "--doppler", "off", "--no-plots")
                .assertDone();
        for (String name : List.of("iv_prd_moving", "ii_prd")) {
            List<Row> table = ReferenceData.table("../atmosphere/populations_hydrogen_only_" + name + ".csv");
            List<Row> solved = written(name + "/populations.csv");
            for (int point = 0; point < table.size(); point++) {
                Row row = solved.get(point);
                for (String column : List.of("n1_m3", "n2_m3", "n3_m3", "n4_m3", "n5_m3", "np_m3")) {
                    if (row.number("height_m") > 500e3 && row.number("T_K") < 1e4) {
                        assertClose(table.get(point).number(column), row.number(column), 0.2, column + " " + point);
                    }
                }
            }
        }
        run(sun, "fine", "shells:5", "--preset", "refined", "--doppler", "off", "--no-plots", "--refine", "2")
                .assertDone();
        for (double nanometres : new double[] {70, 80, 91}) {
            assertClose(
                    intensity(written("fine/spectrum.csv"), nanometres),
                    intensity(written("ii_prd/spectrum.csv"), nanometres),
                    0.02);
        }
    }

    @Test
    @Tag("data")
    void metalsDarkenTheSunsUltravioletAsInLightweaver() throws IOException {
        run(
                        ReferenceData.path("atmosphere/atmosphere.csv"),
                        "sun",
                        "shells:5",
                        "--preset",
                        "refined",
                        "--composition",
                        "solar",
                        "--no-plots",
                        "--refine",
                        "0.5")
                .assertDone();
        for (Row row : ReferenceData.table("../atmosphere/intensity_standard_iv_prd_moving.csv")) {
            double nanometres = 1e9 * row.number("wavelength_m");
            if (nanometres > 175 && nanometres < 310) {
                double ratio = intensity(written("sun/spectrum.csv"), nanometres) / row.number("intensity_W_m3_sr");
                assertBelow(Math.log(2), Math.log(ratio), "logarithm of the ratio at " + nanometres + " nm");
            }
        }
    }

    @Test
    void lymanWingsAloneKeepCompleteRedistributionAndADepthIsTurnedOver() throws IOException {
        run(table("a.csv", ROWS), "wings", "shells:3", "--no-plots", "--lyman-wings")
                .assertDone();
        assertTrue(Files.readString(folder.resolve("wings/summary.json")).contains("\"redistribution\": \"complete\""));
        List<String> depths = ROWS.stream().map(row -> "-" + row).toList();
        Path z = Files.writeString(folder.resolve("z.csv"), "z_km,T_K,ne_m3,nH_m3\n" + String.join("\n", depths));
        run(z, "z", "shells:3", "--no-plots", "--lyman-wings").assertDone();
        assertEquals(written("wings/spectrum.csv"), written("z/spectrum.csv"));

        run(table("b.csv", depths), "over", "shells:3", "--no-plots").assertDone();
        String summary = Files.readString(folder.resolve("over/summary.json"));
        assertTrue(
                summary.contains("\"redistribution\": \"partial\"") && summary.contains("the density rises upwards"),
                summary);
    }

    static double intensity(List<Row> spectrum, double nanometres) {
        return spectrum.stream()
                .min(Comparator.comparingDouble(row -> Math.abs(row.number("wavelength_nm") - nanometres)))
                .orElseThrow()
                .number("intensity_W_m3_sr");
    }

    @Test
    void aSlabTooLargeForTheHeapIsRefusedWithItsNeed(@TempDir Path scratch) throws IOException {
        var table = new StringBuilder("height_m,T_K,ne_m3,nH_m3\n");
        for (int row = 0; row < 19_000; row++) {
            table.append(row).append(",8000,1e17,1e19\n");
        }
        Path file = Files.writeString(scratch.resolve("tall.csv"), table);
        CommandRun.of("slab", file, "--refine", 16, "--out", scratch.resolve("out"))
                .assertRefused("19000 points needs about", "MB", "fewer rows");
    }
}
