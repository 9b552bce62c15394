package org.corad.radiation.internal.kernel;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.corad.radiation.Gases;
import org.corad.radiation.internal.numerics.Quadrature;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class FormalSolverTest {
    @Test
    void theExpectedKernelIsLoaded() {
        boolean vectors = Boolean.getBoolean("corad.expectVectors");
        assertEquals(vectors, VectorApi.isPresent());
        FormalSolver solver = solved(1, DepthGrid.cells(1), Angles.twoStream(), 1, 1, true);
        assertEquals(vectors ? "VectorKernel" : "LoopKernel", solver.kernelName());
    }

    @Test
    void gaussLegendreRulesAreExactToTheirDegree() {
        for (int count : new int[] {1, 2, 5, 6, 64, 1500}) {
            Quadrature rule = Quadrature.gaussLegendre(count, 0, 1);
            for (int power : new int[] {0, count, 2 * count - 1}) {
                double sum = 0;
                for (int k = 0; k < count; k++) {
                    sum += rule.weights[k] * Math.pow(rule.nodes[k], power);
                }
                assertClose(1.0 / (power + 1), sum, 2e-15 * count, count + " nodes");
            }
        }
    }

    private static DepthGrid grid(long seed, boolean nodes, int points) {
        var random = new Random(seed);
        double[] x = new double[nodes ? points : points + 1];
        Arrays.setAll(x, k -> k == 0 ? 0 : x[k - 1] + Gases.logUniform(random, 0.01, 100));
        return nodes ? DepthGrid.nodes(x) : DepthGrid.cellsBetween(x);
    }

    private static FormalSolver solved(
            long seed, DepthGrid grid, Angles angles, int count, int threads, boolean vectors) {
        try (var team = new Team(threads)) {
            var random = new Random(seed);
            var solver = new FormalSolver(grid, angles, count, team, vectors);
            for (int d = 0; d < grid.size(); d++) {
                for (int k = 0; k < count; k++) {
                    solver.opacity[d][k] = Gases.logUniform(random, 1e-8, 1e8);
                    solver.emissivity[d][k] = solver.opacity[d][k] * Gases.logUniform(random, 1e-3, 1e3);
                }
            }
            solver.setBoundary(Side.LOW, (wavelength, cosine) -> 2 * cosine, new double[count]);
            solver.setBoundary(Side.HIGH, Boundary.uniform(0.5), new double[count]);
            solver.solve();
            return solver;
        }
    }

    @Property(tries = 20)
    void kernelsAndThreadsGiveTheSameBits(
            @ForAll long seed,
            @ForAll boolean nodes,
            @ForAll @IntRange(min = 1, max = 700) int count,
            @ForAll @IntRange(min = 2, max = 18) int points) {
        DepthGrid grid = grid(seed, nodes, points);
        FormalSolver loops = solved(seed, grid, Angles.gaussLegendre(3), count, 1, false);
        FormalSolver other = solved(seed, grid, Angles.gaussLegendre(3), count, 3, true);
        assertArrayEquals(loops.response, other.response);
        assertArrayEquals(loops.external, other.external);
        assertArrayEquals(loops.escape, other.escape);
        assertArrayEquals(loops.flux, other.flux);
    }

    @Property(tries = 50)
    void meetsTheTextbookEliminationAndConservesEnergy(@ForAll long seed, @ForAll boolean nodes) {
        DepthGrid grid = grid(seed, nodes, 30);
        Angles angles = Angles.gaussLegendre(4);
        FormalSolver solver = solved(seed, grid, angles, 10, 1, true);
        double[] mean = new double[10];
        for (int k = 0; k < 10; k++) {
            double[][] expected = textbook(solver, grid, angles, k);
            for (int d = 0; d < grid.size(); d++) {
                solver.meanIntensity(d, mean);
                double diagonal = solver.response[d][k] * solver.opacity[d][k];
                assertClose(expected[0][d], mean[k], 1e-11);
                assertClose(expected[1][d], diagonal, 1e-11);
                assertClose(1, diagonal + solver.escape[d][k], 1e-14);
                double scale = 4 * Math.PI * grid.width(d);
                double gross = scale * (solver.emissivity[d][k] + solver.opacity[d][k] * mean[k]);
                double net = scale * (solver.emissivity[d][k] - solver.opacity[d][k] * mean[k]);
                double divergence = solver.flux[d + 1][k] - solver.flux[d][k];
                assertBelow(1e-10 * (gross + mean[k]), net - divergence, "imbalance");
            }
        }
    }

    /** The mean intensity and the diagonal, by appendices A and B of Rybicki and Hummer (1991), a ray at a time. */
    private static double[][] textbook(FormalSolver solver, DepthGrid grid, Angles angles, int k) {
        int n = grid.size();
        double[][] result = new double[2][n];
        double[] gap = new double[n + 1];
        for (int d = 0; d < n; d++) {
            gap[d] += solver.opacity[d][k] * grid.before(d);
            gap[d + 1] += solver.opacity[d][k] * grid.after(d);
        }
        for (int angle = 0; angle < angles.count(); angle++) {
            double mu = angles.cosine(angle);
            double[] a = new double[n];
            double[] c = new double[n];
            double[] h = new double[n];
            double[] behind = new double[n + 1];
            double[] z = new double[n + 1];
            for (int d = 0; d < n; d++) {
                double thickness = solver.opacity[d][k] * grid.width(d);
                double first = d == 0 ? mu * mu / ((mu + gap[0]) * thickness) : 0;
                double last = d == n - 1 ? mu * mu / ((mu + gap[n]) * thickness) : 0;
                a[d] = d == 0 ? 0 : mu * mu / (gap[d] * thickness);
                c[d] = d == n - 1 ? 0 : mu * mu / (gap[d + 1] * thickness);
                h[d] = 1 + first + last;
                double source = solver.emissivity[d][k] / solver.opacity[d][k] + first * 2 * mu + last * 0.5;
                double pivot = h[d] + a[d] * behind[d];
                behind[d + 1] = pivot / (pivot + c[d]);
                z[d + 1] = (source + a[d] * z[d]) / (pivot + c[d]);
            }
            double p = 0;
            double ahead = 0;
            for (int d = n - 1; d >= 0; d--) {
                p = p * c[d] / (h[d] + a[d] * behind[d] + c[d]) + z[d + 1];
                result[0][d] += angles.weight(angle) * p;
                result[1][d] += angles.weight(angle) / (h[d] + a[d] * behind[d] + c[d] * ahead);
                ahead = (h[d] + c[d] * ahead) / (h[d] + c[d] * ahead + a[d]);
            }
        }
        return result;
    }

    @Property(tries = 40)
    void meetsAnIsothermalSlabOfAnyOpticalDepth(@ForAll @DoubleRange(min = -10, max = 10) double logDepth) {
        double depth = Math.pow(10, logDepth);
        double[] widths = Gases.refinedAtSurfaces(depth, Math.min(1e-3, depth / 10), 1.1);
        Angles angles = Angles.gaussLegendre(6);
        var solver = new FormalSolver(DepthGrid.cells(widths), angles, 1, new Team(1));
        for (int d = 0; d < widths.length; d++) {
            solver.opacity[d][0] = 1;
            solver.emissivity[d][0] = 1;
        }
        solver.solve();
        double[] mean = new double[1];
        double face = 0;
        for (int d = 0; d < widths.length / 2; face += widths[d++]) {
            double centre = face + widths[d] / 2;
            double exact = 0;
            for (int a = 0; a < angles.count(); a++) {
                double mu = angles.cosine(a);
                exact -= angles.weight(a) * (Math.expm1(-centre / mu) + Math.expm1((centre - depth) / mu)) / 2;
            }
            solver.meanIntensity(d, mean);
            assertClose(exact, mean[0], 1e-3, "mean intensity");
        }
        double flux = 0;
        for (int a = 0; a < angles.count(); a++) {
            flux -= 2 * Math.PI * angles.weight(a) * angles.cosine(a) * Math.expm1(-depth / angles.cosine(a));
        }
        assertClose(flux, solver.flux[widths.length][0], 1e-3, "flux");
        assertClose(-flux, solver.flux[0][0], 1e-3, "flux");
    }
}
