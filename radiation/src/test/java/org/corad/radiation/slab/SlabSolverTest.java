package org.corad.radiation.slab;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.corad.radiation.Gases;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Depths;
import org.corad.radiation.transfer.Side;
import org.corad.testing.ReferenceData;
import org.corad.testing.ReferenceData.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SlabSolverTest {
    @Test
    void aDopplerLineMeetsTheSquareRootLawWherePlainIterationSaysItHasNot() {
        var problem = new TwoLevelSlab(true, 5, 10, 10);
        Slab slab = serialized(problem.solve(serialized(problem.solver), 1e-6));
        assertClose(1e-3, problem.source(slab)[0], 0.02);
        assertBelow(200, slab.iterations(), "iterations");
        SlabSolver plain = problem.solver.withoutAcceleration().withMaxIterations(200);
        var failure = assertThrows(SlabNotConvergedException.class, () -> problem.solve(plain, 1e-6));
        assertTrue(failure.getMessage().contains("200 iterations"), failure.getMessage());
        assertTrue(problem.source(failure.lastState())[0] > 0.01);
    }

    @Test
    void theSourceFunctionConvergesAtSecondOrder() {
        double[] values = new double[3];
        for (int level = 0; level < 3; level++) {
            var problem = new TwoLevelSlab(false, 3, 5 << level, 4);
            Slab slab = problem.solve(problem.solver.withTolerance(1e-10), 1e-2);
            values[level] = Depths.interpolate(problem.depths, problem.source(slab), 1);
        }
        assertClose(4, (values[0] - values[1]) / (values[1] - values[2]), 0.05);
    }

    @Test
    void finerDepthsTakeNoMoreIterations() {
        for (int perDecade : new int[] {5, 20, 80}) {
            var problem = new TwoLevelSlab(true, 3, perDecade, 8);
            assertBelow(
                    25,
                    problem.solve(problem.solver, 1e-6).iterations(),
                    "iterations with " + perDecade + " depths a decade");
        }
    }

    @Test
    void aBadBalanceOrAtmosphereIsRefused() {
        DepthGrid grid = DepthGrid.nodes(0, 1);
        double[] good = {1e4, 1e4};
        assertRefused(() -> Atmosphere.of(grid, good, new double[] {1, -1}, good), "electron density at index 1");
        assertRefused(
                () -> Atmosphere.of(grid, good, good, good).withVelocities(new double[] {0, 4e7}),
                "velocity at index 1",
                "4.0E7");
        Atmosphere atmosphere = Atmosphere.of(grid, good, good, good);
        assertRefused(
                () -> SlabSolver.of(Gases.HYDROGEN).solve(atmosphere, (t, n, light, out) -> out[0] = 1),
                "fraction 1 at point 0");
    }

    /** S/B at ε = 1e-4, from the closed forms of Chandrasekhar (1950) and of Avrett and Hummer, MNRAS 130, 295 (1965). */
    @Test
    void twoLevelAtomsMeetTheirClosedForms() {
        var coherent = new TwoLevelSlab(false, 8, 20, 7);
        Slab slab = coherent.solve(coherent.solver, 1e-4);
        var doppler = new TwoLevelSlab(true, 5, 10, 11);
        double[] redistributed = doppler.source(doppler.solve(doppler.solver, 1e-4));
        for (double[] row :
                new double[][] {{1, 0.029070, 0.016764}, {10, 0.16939, 0.048083}, {100, 0.82525, 0.17266}}) {
            assertClose(row[1], Depths.interpolate(coherent.depths, coherent.source(slab), row[0]), 0.007);
            assertClose(row[2], Depths.interpolate(doppler.depths, redistributed, row[0]), 0.02);
        }
        // The limb darkens as Chandrasekhar's H-function.
        for (double[] row : new double[][] {{0.1, 1.24518}, {1, 2.85822}}) {
            double intensity = slab.spectrum().intensity(Side.HIGH, row[0], TwoLevelSlab.LINE.wavelength())[0];
            assertClose(0.01 * row[1], intensity / TwoLevelSlab.PLANCK, 0.01);
        }
    }

    @Test
    @Tag("data")
    void coherentScatteringMeetsItsTable() {
        compare("two_level_coherent.csv", "S_gauss3", new TwoLevelSlab(false, 3, 10, 7), 0.01);
        compare("two_level_coherent.csv", "S_gauss5", new TwoLevelSlab(false, 5, 10, 7), 0.01);
        compare("two_level_coherent.csv", "S_gauss5", new TwoLevelSlab(false, 5, 20, 7), 0.003);
        compare("two_level_coherent.csv", "S_exact", new TwoLevelSlab(false, 5, 20, 7), 0.007);
    }

    @Test
    @Tag("data")
    void completeRedistributionMeetsItsTable() {
        compare("two_level_doppler_crd.csv", "S_over_B", new TwoLevelSlab(true, 5, 10, 11), 0.02);
    }

    @Test
    @Tag("data")
    void limbDarkeningMeetsItsTable() {
        var problem = new TwoLevelSlab(false, 8, 20, 7);
        double[] worst = {0};
        byDestruction("two_level_coherent_emergent.csv").forEach((eps, rows) -> {
            var spectrum = problem.solve(problem.solver, eps).spectrum();
            for (Row row : rows) {
                double intensity = spectrum.intensity(Side.HIGH, row.number("mu"), TwoLevelSlab.LINE.wavelength())[0];
                worst[0] = Math.max(worst[0], Math.abs(intensity / TwoLevelSlab.PLANCK / row.number("I_over_B") - 1));
            }
        });
        assertBelow(0.01, worst[0], "largest error");
    }

    private static void compare(String table, String column, TwoLevelSlab problem, double tolerance) {
        double[] worst = {0};
        byDestruction(table).forEach((eps, rows) -> {
            double[] source = problem.source(problem.solve(problem.solver, eps));
            assertEquals(1, source[source.length - 2], 1e-3);
            for (Row row : rows) {
                double actual = Depths.interpolate(problem.depths, source, row.number("tau"));
                worst[0] = Math.max(worst[0], Math.abs(actual / row.number(column) - 1));
            }
        });
        assertBelow(tolerance, worst[0], "largest error against " + column);
    }

    private static Map<Double, List<Row>> byDestruction(String table) {
        return ReferenceData.table(table).stream().collect(Collectors.groupingBy(row -> row.number("eps")));
    }
}
