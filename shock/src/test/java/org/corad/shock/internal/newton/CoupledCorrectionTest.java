package org.corad.shock.internal.newton;

import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StateToState;
import org.corad.radiation.internal.bands.CellRates;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.strategy.FirstGuess;
import org.junit.jupiter.api.Test;

class CoupledCorrectionTest {
    private static final double[] FACES = {-2000, -300, -30, -1, 0, 0.3, 1, 2, 3, 4.5, 7, 15, 25, 40, 70, 150, 500};

    /** The step on fixed cells, and then with a unit shift of each front. */
    private record Steps(double[][][] fast, double[][][] dense) {}

    @Test
    void eliminationSolvesTheDenseSystem() {
        // Photons scatter a million times, so both solves lose six digits or more.
        assertAgree(steps(3, false), 1e-6);
    }

    @Test
    void partialRedistributionAndShiftsCoupleTheBandsAsInTheDenseSystem() {
        assertAgree(steps(Preset.REFINED, 3, false), 1e-6);
    }

    @Test
    void keptFactorsGiveTheSameStepForTheSameResidual() {
        assertAgree(steps(3, true), 1e-6);
    }

    @Test
    void leavingTheHighShellsOutOfTheBandsChangesTheStepLittle() {
        assertAgree(steps(8, false), 0.01);
    }

    private static void assertAgree(Steps steps, double tolerance) {
        for (int k = 0; k < steps.dense.length; k++) {
            double largest = 0;
            for (int cell = 0; cell < steps.dense[k].length; cell++) {
                for (int i = 0; i < steps.dense[k][cell].length; i++) {
                    double own = steps.dense[k][cell][i];
                    double expected = own + (k == 0 ? 0 : steps.dense[0][cell][i]);
                    largest = Math.max(largest, Math.abs(own));
                    assertBelow(
                            tolerance * (1 + Math.abs(expected)),
                            steps.fast[k][cell][i] - expected,
                            k + ", " + cell + ", " + i);
                }
            }
            assertTrue(largest > 0.1, "the step is " + largest);
        }
    }

    private static Steps steps(int shells, boolean keepFactors) {
        return steps(Preset.STANDARD, shells, keepFactors);
    }

    private static Steps steps(Preset preset, int shells, boolean keepFactors) {
        ShockCase shock = ShockCase.builder()
                .preset(preset)
                .model(StateToState.of(Hydrogen.shells(shells)))
                .build();
        var field = new FlowField(shock, new FlowEquations(shock.mixture()), new CellGrid(FACES));
        try (var radiation =
                        new FlowRadiation(field, shock.optics().orElseThrow().refined(0.4), 1);
                var workers = new Workers(2, () -> new FlowEquations(shock.mixture()))) {
            FirstGuess.cold(field, radiation.transfer().newRates());
            radiation.update();
            assertTrue(new ImplicitMarch(field).run(new CellRates(radiation.transfer())::preconditioned, null));
            radiation.update();
            List<ThickTransition> transitions = radiation.thickTransitions().subList(0, 3);
            List<Front> fronts = Front.of(field);
            assertFalse(fronts.isEmpty(), "a front takes part");

            var correction = new CoupledCorrection(field, radiation, transitions, workers, null);
            assertTrue(correction.linearize(fronts));
            if (keepFactors) {
                correction.updateResidual();
            }
            double[][][] x = new double[1 + fronts.size()][field.grid().size()][field.equations.size];
            for (int k = 0; k < x.length; k++) {
                int front = k - 1;
                double[] shifts = new double[fronts.size()];
                Arrays.setAll(shifts, f -> f == front ? 1 : 0);
                assertTrue(correction.solveGas(shifts, 0, x[k]));
            }
            return new Steps(x, new DenseSystem(field, radiation, transitions, fronts).solve());
        }
    }
}
