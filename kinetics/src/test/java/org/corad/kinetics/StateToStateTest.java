package org.corad.kinetics;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.junit.jupiter.api.Test;

class StateToStateTest {
    private static final Atom ATOM = Hydrogen.shells(12);
    private static final RadiativeRates LIGHT = RadiativeRates.planck(Continuum.kramers(ATOM), 12_000, 1);
    private static final StateToState MODEL = StateToState.of(ATOM).withLight(LIGHT);

    @Test
    void steadyStateInACavityIsSahas() {
        PlasmaState saha = Saha.atPressure(ATOM, 100, 12_000);
        PlasmaState steady = StatisticalEquilibrium.of(MODEL).atPressure(100, 12_000, 12_000, LIGHT);
        assertClose(saha.ionDensity(), steady.ionDensity(), 1e-8);
        assertClose(saha.population(3), steady.population(3), 1e-8);
    }

    @Test
    void jacobianMatchesDifferences() {
        double[] state = MODEL.toArray(Saha.atPressure(ATOM, 100, 9000).withTemperatures(30_000, 15_000));
        int size = state.length;
        double[] jacobian = new double[size * size];
        double[] above = new double[size];
        double[] below = new double[size];
        var workspace = MODEL.newWorkspace();
        workspace.jacobian(state, above, jacobian);
        for (int j = 0; j < size; j++) {
            double[] moved = state.clone();
            moved[j] = state[j] * (1 + 1e-5);
            workspace.sources(moved, above);
            moved[j] = state[j] * (1 - 1e-5);
            workspace.sources(moved, below);
            for (int i = 0; i < size; i++) {
                double gross = 0;
                for (int k = 0; k < size; k++) {
                    gross += Math.abs(jacobian[i * size + k] * state[k]);
                }
                assertBelow(
                        1e-7 * gross, (above[i] - below[i]) / 2e-5 - jacobian[i * size + j] * state[j], i + "," + j);
            }
        }
    }
}
