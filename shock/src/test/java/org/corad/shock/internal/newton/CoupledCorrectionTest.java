package org.corad.shock.internal.newton;

import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StateToState;
import org.corad.shock.ShockCase;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.ThickTransition;
import org.corad.shock.internal.radiation.TransitionSelection;
import org.corad.shock.internal.strategy.FirstGuess;
import org.junit.jupiter.api.Test;

class CoupledCorrectionTest {
    private static final double[] FACES = {-2000, -300, -30, -1, 0, 0.3, 1, 2, 3, 4.5, 7, 15, 40, 150, 500};

    @Test
    void eliminationSolvesTheDenseSystem() {
        ShockCase shock =
                ShockCase.builder().model(StateToState.of(Hydrogen.shells(3))).build();
        var field = new FlowField(shock, new FlowEquations(shock.model()), new CellGrid(FACES));
        try (var radiation =
                new FlowRadiation(field, shock.optics().orElseThrow().refined(0.4), 1)) {
            FirstGuess.cold(field, radiation.transfer().newRates());
            radiation.update();
            assertTrue(new ImplicitMarch(field).run(radiation::preconditionedRates, null));
            radiation.update();
            List<ThickTransition> transitions =
                    TransitionSelection.of(radiation.optics(), field.grid(), radiation.transfer());
            radiation.setCoupledLines(
                    transitions.stream().flatMap(each -> each.lines().stream()).toList());
            List<Front> fronts = Front.of(field);
            assertTrue(transitions.size() > 1 && !fronts.isEmpty(), "a continuum, a line and a front take part");

            double[][][] x = new double[1 + fronts.size()][field.grid().size()][field.equations.size];
            var correction = new CoupledCorrection(field, transitions, new BandResponse(field, radiation, transitions));
            assertTrue(correction.solve(radiation::coupledRates, fronts, x));
            double[][][] dense = new DenseSystem(field, radiation, transitions, fronts).solve();

            for (int k = 0; k < x.length; k++) {
                double largest = 0;
                for (int cell = 0; cell < x[k].length; cell++) {
                    for (int i = 0; i < x[k][cell].length; i++) {
                        double expected = dense[k][cell][i];
                        largest = Math.max(largest, Math.abs(expected));
                        // Photons scatter a million times, so both solves lose six digits or more.
                        assertBelow(
                                1e-6 * (1 + Math.abs(expected)), x[k][cell][i] - expected, k + ", " + cell + ", " + i);
                    }
                }
                assertTrue(largest > 0.1, "the step is " + largest);
            }
        }
    }
}
