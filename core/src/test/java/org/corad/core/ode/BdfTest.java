package org.corad.core.ode;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.TreeSet;
import org.corad.testing.Allocation;
import org.corad.testing.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfTest {
    private static final OdeSystem ROBERTSON = new OdeSystem() {
        @Override
        public boolean rates(double t, double[] y, double[] f) {
            f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
            f[2] = 3e7 * y[1] * y[1];
            f[1] = -f[0] - f[2];
            return true;
        }

        @Override
        public boolean jacobian(double t, double[] y, double[] j) {
            j[0] = -0.04;
            j[1] = 1e4 * y[2];
            j[2] = 1e4 * y[1];
            j[7] = 6e7 * y[1];
            for (int c = 0; c < 3; c++) {
                j[3 + c] = -j[c] - j[6 + c];
            }
            return true;
        }
    };
    private static final OdeSystem OREGONATOR = (t, y, f) -> {
        f[0] = 77.27 * (y[1] + y[0] * (1 - 8.375e-6 * y[0] - y[1]));
        f[1] = (y[2] - (1 + y[0]) * y[1]) / 77.27;
        f[2] = 0.161 * (y[0] - y[2]);
        return true;
    };
    private static final OdeSystem HIRES = (t, y, f) -> {
        f[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
        f[1] = 1.71 * y[0] - 8.75 * y[1];
        f[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
        f[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
        f[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
        f[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
        f[6] = 280 * y[5] * y[7] - 1.81 * y[6];
        f[7] = -f[6];
        return true;
    };
    private static final OdeSystem STIFF_COSINE = (t, y, f) -> {
        f[0] = -1e6 * (y[0] - Math.cos(t)) - Math.sin(t);
        return true;
    };
    private static final OdeSystem DECAY = (t, y, f) -> {
        f[0] = -y[0];
        return true;
    };

    @Tag("data")
    @ParameterizedTest
    @CsvSource({"ROBER, 1e-5", "OREGO, 1e-4", "HIRES, 1e-5"})
    void meetsThePublishedSolutions(String problem, double tolerance) {
        double error = worstError(problem, 1e-8);
        assertBelow(tolerance, error, problem);
        assertBelow(error / 10, worstError(problem, 1e-10), problem + " at a tighter tolerance");
    }

    /** Hairer and Wanner, Solving Ordinary Differential Equations II (1996), section IV.10. */
    @ParameterizedTest
    @CsvSource({
        "ROBER, 1e4, 0, 0.107300428538, 1e-5",
        "ROBER, 1e10, 1, 0.833331560281e-12, 1e-5",
        "OREGO, 360, 1, 1228.17852155, 1e-4",
        "OREGO, 360, 2, 132.055494285, 1e-4",
        "HIRES, 321.8122, 0, 0.73713125733e-3, 1e-5",
        "HIRES, 321.8122, 5, 0.62389682527e-2, 1e-5"
    })
    void meetsPublishedValues(String problem, double time, int component, double value, double tolerance) {
        assertClose(value, solve(problem, 1e-8, time)[component], tolerance);
    }

    private static double[] solve(String problem, double tolerance, double time) {
        OdeSystem system = problem.equals("ROBER") ? ROBERTSON : problem.equals("OREGO") ? OREGONATOR : HIRES;
        double[] initial = switch (problem) {
            case "ROBER" -> new double[] {1, 0, 0};
            case "OREGO" -> new double[] {1, 2, 3};
            default -> new double[] {1, 0, 0, 0, 0, 0, 0, 0.0057};
        };
        return Bdf.of(tolerance, 1e-22).solve(system, 0, initial, time);
    }

    private static double worstError(String problem, double tolerance) {
        return ReferenceData.table("stiff_ode_reference.csv").stream()
                .filter(row -> row.text("problem").equals(problem))
                .mapToDouble(row -> {
                    double[] state = solve(problem, tolerance, row.number("t"));
                    return Math.abs(state[(int) row.number("component") - 1] / row.number("value") - 1);
                })
                .max()
                .orElseThrow();
    }

    @Test
    void denseOutputFollowsAStiffClosedFormThroughEveryOrder() {
        Set<Integer> orders = new TreeSet<>();
        Bdf.Workspace bdf = Bdf.of(1e-9, 1e-9).newWorkspace(1);
        bdf.integrate(STIFF_COSINE, 0, new double[] {2}, 10, step -> {
            orders.add(step.order());
            double t = 0.5 * (step.start() + step.end());
            assertBelow(1e-7, step.valueAt(t, 0) - Math.cos(t) - Math.exp(-1e6 * t), "error at " + t);
            assertRefused(() -> step.valueAt(step.end() + 1, 0), "time");
            return true;
        });
        assertEquals(Set.of(1, 2, 3, 4, 5), orders);
        assertBelow(800, bdf.steps(), "steps");
    }

    @Test
    void keepsALinearInvariantAndSparesJacobians() {
        Bdf.Workspace bdf = Bdf.of(1e-6, 1e-8, 1e-20, 1e-8).newWorkspace(3);
        double[] y = {1, 0, 0};
        bdf.integrate(ROBERTSON, 0, y, 1e11);
        assertClose(1, y[0] + y[1] + y[2], 1e-13);
        assertBelow(1200, bdf.steps(), "steps");
        assertBelow(3 * bdf.steps(), bdf.evaluations(), "evaluations");
        assertBelow(0.1 * bdf.steps(), bdf.jacobians(), "Jacobians");
    }

    @Test
    void runsBackwardAndOverNoTime() {
        Bdf bdf = serialized(Bdf.of(1e-10, 1e-20));
        assertClose(Math.exp(3), bdf.solve(DECAY, 1, new double[] {1}, -2)[0], 1e-8);
        assertEquals(7, bdf.solve(DECAY, 1, new double[] {7}, 1)[0]);
    }

    @Test
    void crossesAJumpInTheRates() {
        OdeSystem switched = (t, y, f) -> {
            f[0] = t < 1 ? 1 : -1000;
            return true;
        };
        assertClose(-998, Bdf.of(1e-8, 1e-8).solve(switched, 0, new double[] {1}, 2)[0], 1e-8);
    }

    @Test
    void anObserverStopsTheRunAndStepsStayShort() {
        double[] y = {1};
        double reached = Bdf.of(1e-8, 1e-20).withMaxStep(0.01).newWorkspace(1).integrate(DECAY, 0, y, 9, step -> {
            assertBelow(0.01 + 1e-15, step.end() - step.start(), "step");
            return step.valueAt(step.end(), 0) > 0.5;
        });
        assertBelow(0.01, reached - Math.log(2), "overshoot");
        assertClose(Math.exp(-reached), y[0], 1e-6);
    }

    @Test
    void rejectedStatesShrinkTheStep() {
        int[] rejections = {0};
        OdeSystem positive = new OdeSystem() {
            @Override
            public boolean rates(double t, double[] y, double[] f) {
                f[0] = -y[0];
                return admits(t, y);
            }

            @Override
            public boolean admits(double t, double[] y) {
                rejections[0] += y[0] > 0 ? 0 : 1;
                return y[0] > 0;
            }
        };
        double last = Bdf.of(1e-3, 1e-3).solve(positive, 0, new double[] {1}, 50)[0];
        assertTrue(last > 0 && last < 1e-3 && rejections[0] > 0, last + " after " + rejections[0] + " rejections");
    }

    @Test
    void aFailureSaysWhereItWasAndLeavesTheStateAlone() {
        OdeSystem blowUp = (t, y, f) -> {
            f[0] = y[0] * y[0];
            return true;
        };
        double[] y = {1};
        Bdf bdf = Bdf.of(1e-8, 1e-8);
        var failure = assertThrows(
                IntegrationException.class, () -> bdf.newWorkspace(1).integrate(blowUp, 0, y, 2));
        assertClose(1, failure.time(), 1e-5);
        assertTrue(failure.state()[0] > 1e9);
        assertEquals(1, y[0]);
        assertEquals(
                5,
                assertThrows(
                                IntegrationException.class,
                                () -> bdf.withStepLimit(5).solve(DECAY, 0, y, 9))
                        .steps());
        assertThrows(IntegrationException.class, () -> bdf.solve((t, state, f) -> false, 0, y, 1));
    }

    @Test
    void aWorkspaceAllocatesNothingAndForgetsItsLastRun() {
        Bdf bdf = Bdf.of(1e-6, 1e-12);
        Bdf.Workspace workspace = bdf.newWorkspace(3);
        double[] y = {1, 2, 3};
        assertEquals(0, Allocation.bytes(() -> workspace.integrate(OREGONATOR, 0, y, 30)));
        double[] expected = bdf.solve(OREGONATOR, 0, y, 30);
        workspace.integrate(OREGONATOR, 0, y, 30);
        assertArrayEquals(expected, y);
    }

    @Test
    void refusesBadSettings() {
        assertRefused(() -> Bdf.of(Double.NaN, 1), "relative tolerance");
        assertRefused(() -> Bdf.of(1e-6, 0), "absolute tolerance");
        assertRefused(() -> Bdf.of(1e-6, 1, 1).newWorkspace(3), "2 entries");
        assertRefused(() -> Bdf.of(1e-6, 1).solve(DECAY, 0, new double[] {Double.NaN}, 1), "component 0");
    }
}
