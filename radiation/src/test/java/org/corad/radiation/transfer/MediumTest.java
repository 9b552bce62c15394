package org.corad.radiation.transfer;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.light.Planck;
import org.junit.jupiter.api.Test;

class MediumTest {
    private static final Angles ANGLES = Angles.gaussLegendre(5);

    private static double[] sampled(DepthGrid grid, DoubleUnaryOperator function) {
        double[] values = new double[grid.size()];
        Arrays.setAll(values, point -> function.applyAsDouble(grid.coordinate(point)));
        return values;
    }

    /** For S = exp(-τ) on 0 ≤ τ ≤ 2 and cosines below 1. */
    private static double exactMean(double depth, double mu) {
        double inward = (Math.exp(-depth) - Math.exp(-depth / mu)) / (1 - mu);
        double outward = (Math.exp(-depth) - Math.exp(-2 + (depth - 2) / mu)) / (1 + mu);
        return (inward + outward) / 2;
    }

    @Test
    void bothFormsConvergeAtSecondOrderOnStretchedGrids() {
        double mu = Angles.twoStream().cosine(0);
        for (boolean nodes : new boolean[] {true, false}) {
            double[][] errors = new double[2][2];
            for (int level = 0; level < 2; level++) {
                double[] depths = new double[(100 << level) + 1];
                Arrays.setAll(depths, k -> 2 * Math.expm1(2.0 * k / (depths.length - 1)) / Math.expm1(2));
                DepthGrid grid = nodes ? DepthGrid.nodes(depths) : DepthGrid.cellsBetween(depths);
                Medium medium = Medium.ofSourceFunction(grid, sampled(grid, depth -> Math.exp(-depth)));
                Field field = medium.solve(Angles.twoStream());
                for (int point = 0; point < grid.size(); point++) {
                    double error = field.meanIntensity(point) - exactMean(grid.coordinate(point), mu);
                    errors[0][level] = Math.max(errors[0][level], Math.abs(error));
                }
                errors[1][level] = medium.emergentIntensity(Side.LOW, mu) - 2 * exactMean(0, mu);
            }
            assertClose(4, errors[0][0] / errors[0][1], 0.03, "fall of the mean intensity's error");
            assertClose(4, errors[1][0] / errors[1][1], 0.03, "fall of the emergent intensity's error");
        }
    }

    @Test
    void emergentLightIsRightThroughThickOuterPoints() {
        for (double thickness : new double[] {1e-12, 1e-3, 1, 10, 1e10}) {
            Medium cells = Medium.ofSourceFunction(DepthGrid.cells(thickness, thickness), new double[] {3, 3});
            assertClose(-3 * Math.expm1(-4 * thickness), cells.emergentIntensity(Side.HIGH, 0.5), 1e-12);
        }
        DepthGrid grid = DepthGrid.nodes(0, 10, 100);
        Medium linear = Medium.ofSourceFunction(grid, sampled(grid, depth -> 1 + 2 * depth));
        assertClose(1 + 2 * 0.3, linear.emergentIntensity(Side.LOW, 0.3), 1e-12, "Eddington-Barbier");
        assertClose(Math.PI * (1 + 4.0 / 3), linear.emergentFlux(Side.LOW, ANGLES), 1e-12);
    }

    @Test
    void aTransparentMediumPassesLightAndAddsItsOwn() {
        for (DepthGrid grid : List.of(DepthGrid.nodes(0, 1, 4), DepthGrid.cells(1, 1, 2))) {
            Medium medium = Medium.of(grid, new double[3], new double[] {2, 2, 2})
                    .withBoundary(Side.LOW, (wavelength, cosine) -> 6 * cosine);
            assertClose(3 + 8 / 0.5, medium.emergentIntensity(Side.HIGH, 0.5), 1e-14);
            assertClose(8 / 0.5, medium.emergentIntensity(Side.LOW, 0.5), 1e-14);
            assertClose(4 * Math.PI + 16 * Math.PI, medium.solve(ANGLES).flux(3), 1e-13);
        }
    }

    @Test
    void aMediumInACavityAtItsOwnTemperatureHoldsPlancksField() {
        double planck = Planck.intensity(500e-9, 6000);
        Boundary wall = Boundary.thermal(6000);
        Medium medium = Medium.ofSourceFunction(DepthGrid.nodes(0, 0.1, 5), new double[] {planck, planck, planck})
                .withBoundary(Side.LOW, wall)
                .withBoundary(Side.HIGH, wall);
        assertRefused(() -> medium.solve(ANGLES), "atWavelength");
        Field field = serialized(serialized(medium.atWavelength(500e-9)).solve(ANGLES));
        for (int point = 0; point < 3; point++) {
            assertClose(planck, field.meanIntensity(point), 1e-14);
        }
    }

    @Test
    void aDescendingTableGivesTheMirroredAnswer() {
        Medium up = Medium.of(DepthGrid.nodes(0, 1, 3, 7), new double[] {1, 2, 0, 4}, new double[] {5, 6, 7, 8})
                .withBoundary(Side.HIGH, Boundary.uniform(9));
        Medium down = Medium.of(DepthGrid.nodes(7, 3, 1, 0), new double[] {4, 0, 2, 1}, new double[] {8, 7, 6, 5})
                .withBoundary(Side.HIGH, Boundary.uniform(9));
        Field field = up.solve(ANGLES);
        Field mirrored = down.solve(ANGLES);
        for (int point = 0; point < 4; point++) {
            assertClose(field.meanIntensity(point), mirrored.meanIntensity(3 - point), 1e-13);
            assertClose(field.operatorDiagonal(point), mirrored.operatorDiagonal(3 - point), 1e-13);
            assertClose(field.flux(point), mirrored.flux(4 - point), 1e-12);
        }
        assertClose(up.emergentIntensity(Side.LOW, 0.7), down.emergentIntensity(Side.LOW, 0.7), 1e-14);
    }

    @Test
    void theArrayCallGivesTheTypedCallsNumbers() {
        DepthGrid grid = DepthGrid.cells(1, 2);
        try (var solver = new Feautrier(grid, ANGLES, new double[] {1e-7, 5e-7}, 2)) {
            solver.setPoint(0, new double[] {9, 1}, new double[] {9, 3e13});
            solver.setPoint(1, new double[] {9, 0.5}, new double[] {9, 4e13});
            solver.setBoundary(Side.LOW, Boundary.thermal(9000));
            double[] out = new double[2];
            assertThrows(IllegalStateException.class, () -> solver.meanIntensity(0, out));
            solver.solve();
            solver.meanIntensity(1, out);
            Medium medium = Medium.of(grid, new double[] {1, 0.5}, new double[] {3e13, 4e13})
                    .withBoundary(Side.LOW, Boundary.thermal(9000))
                    .atWavelength(5e-7);
            assertEquals(medium.solve(ANGLES).meanIntensity(1), out[1]);
            assertEquals(medium.emergentIntensity(Side.HIGH, 0.9), solver.emergentIntensity(Side.HIGH, 0.9)[1]);
            assertRefused(() -> solver.setPoint(1, new double[] {1, -1}, out), "opacity at index 1", "-1.0");
        }
    }

    @Test
    void badInputIsRefusedByIndex() {
        assertRefused(() -> DepthGrid.nodes(0, 2, 1, 3), "index 2");
        assertRefused(() -> DepthGrid.nodes(0, 1, 1, 2), "index 2");
        assertRefused(() -> DepthGrid.cellsBetween(0, Double.NaN), "index 1", "NaN");
        assertRefused(() -> DepthGrid.nodes(0), "index 1", "at least 2");
        DepthGrid grid = DepthGrid.nodes(0, 1);
        assertRefused(() -> Medium.of(grid, new double[] {1, -2}, new double[2]), "opacity at index 1", "-2.0");
        assertRefused(() -> Medium.ofSourceFunction(grid, new double[3]), "3 entries");
        Medium medium = Medium.ofSourceFunction(grid, new double[2]);
        assertRefused(() -> medium.emergentIntensity(Side.LOW, 0), "cosine");
        assertRefused(() -> medium.withBoundary(Side.LOW, (w, mu) -> -1).solve(ANGLES), "entering intensity");
    }

    /** The other angle rules are met through the slab solver; two streams need a loop of the user's own. */
    @Test
    void coherentScatteringMeetsTheTwoStreamSolution() {
        double[] depths = new double[102];
        Arrays.setAll(depths, k -> k == 0 ? 0 : Math.pow(10, (k - 41) / 10.0));
        DepthGrid grid = DepthGrid.nodes(depths);
        for (double eps : new double[] {0.1, 0.01, 1e-4, 1e-6}) {
            double[] source = sampled(grid, depth -> 1);
            for (int iteration = 0; iteration < 1200; iteration++) {
                Field field = Medium.ofSourceFunction(grid, source)
                        .withBoundary(Side.HIGH, Boundary.uniform(1))
                        .solve(Angles.twoStream());
                Arrays.setAll(
                        source,
                        d -> source[d]
                                + ((1 - eps) * field.meanIntensity(d) + eps - source[d])
                                        / (1 - (1 - eps) * field.operatorDiagonal(d)));
            }
            for (double depth : new double[] {0, 0.003, 0.03, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 1e6}) {
                double exact = 1 - (1 - Math.sqrt(eps)) * Math.exp(-Math.sqrt(3 * eps) * depth);
                assertClose(exact, Depths.interpolate(depths, source, depth), 0.01, eps + " at the depth " + depth);
            }
        }
    }
}
