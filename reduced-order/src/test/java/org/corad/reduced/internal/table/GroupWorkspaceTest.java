package org.corad.reduced.internal.table;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.reduced.Models.ATOM;
import static org.corad.reduced.Models.CONTINUUM;
import static org.corad.reduced.Models.MEL3;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.testkit.ModelChecks;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.reduced.Models;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupWorkspaceTest {
    private static final GroupedModel DARK = GroupedModel.of(ATOM, Grouping.mel(3));

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "1e15, 0, Infinity",
        "1e15, -1, Infinity",
        "0, 1e15, -Infinity",
        "-1, 1e15, -Infinity",
        "-1, 1, Infinity",
        "-1, 0, Infinity"
    })
    void emptyAndOutOfRangeGroupsGiveFiniteSources(double low, double high, double beta) {
        double[] state = state(low, high, 1e4);
        for (KineticModel model : List.of(MEL3, MEL3.direct())) {
            assertTrue(Arrays.stream(jacobian(model.newWorkspace(), state)).allMatch(Double::isFinite));
            assertTrue(Arrays.stream(sources(model, state)).allMatch(Double::isFinite));
            assertEquals(beta, model.newWorkspace().beta(state, 2));
        }
    }

    @Test
    void sourcesAndSlopesAreContinuousAtTheEndOfAGroupsRange() {
        double[] inside = jacobian(MEL3.newWorkspace(), state(1e15, 1e-60, 1e4));
        double[] outside = jacobian(MEL3.newWorkspace(), state(1e15, -1e-60, 1e4));
        for (int k = 0; k < inside.length; k++) {
            assertClose(inside[k], outside[k], 1e-9, "entry " + k);
        }
    }

    @Test
    void aGroupInEquilibriumHasTheGasTemperature() {
        for (double temperature : new double[] {300, 5000, 1e6}) {
            double[] state = MEL3.toArray(Saha.atPressure(ATOM, 1e5, temperature));
            assertClose(1 / (BOLTZMANN * temperature), MEL3.newWorkspace().beta(state, 2), 1e-11);
            assertEquals(0, MEL3.newWorkspace().beta(state, 1));
        }
    }

    @Test
    void tablesServeUsualStatesAndDirectSumsTheRest() {
        assertNotEquals(sources(DARK.direct(), state(1e15, 1e15, 1e4))[2], sources(DARK, state(1e15, 1e15, 1e4))[2]);
        for (double[] outside : List.of(state(1e15, 1e15, 50), state(1e15, 1e15, 1e9), state(1e15, 1e-9, 1e4))) {
            assertArrayEquals(sources(DARK.direct(), outside), sources(DARK, outside));
        }
    }

    /** Where the top levels of a large group hold its atoms, the rates change steeply with its mean energy. */
    @Test
    void tablesServeTwoHundredShellsToo() {
        Atom atom = Hydrogen.shells(200);
        GroupedModel model = GroupedModel.of(atom, Grouping.mel(3));
        for (double temperature : new double[] {5000, 9000, 20_000}) {
            PlasmaState plasma = Saha.atPressure(atom, 150, temperature).withTemperatures(2e4, 14_000);
            double direct = model.direct().sources(plasma).electronEnergy();
            assertNotEquals(direct, model.sources(plasma).electronEnergy());
            assertClose(direct, model.sources(plasma).electronEnergy(), 1e-4);
            ModelChecks.detailedBalance(model, plasma.withTemperatures(2e4, temperature), 1e-12);
        }
    }

    @Test
    void aLightPassedInActsLikeTheModelsOwn() {
        double[] state = state(1e15, 3e15, 1e4);
        double[] passed = new double[state.length];
        DARK.newWorkspace().sources(state, MEL3.radiativeRates(), passed);
        double[] own = sources(MEL3, state);
        for (int row = 0; row < own.length; row++) {
            assertClose(own[row], passed[row], 1e-8, "source " + row);
        }
    }

    @Test
    void withoutElectronsNothingCollides() {
        double[] state = state(1e15, 3e15, 1e4);
        state[DARK.layout().electrons()] = 0;
        assertTrue(Arrays.stream(sources(DARK, state)).allMatch(source -> source == 0));
        assertTrue(Arrays.stream(jacobian(DARK.newWorkspace(), state)).allMatch(Double::isFinite));
    }

    @Test
    void resultsDependOnNeitherEarlierCallsNorThreads() {
        var workspaces = ThreadLocal.withInitial(serialized(MEL3)::newWorkspace);
        List<double[]> states = IntStream.range(0, 1000)
                .mapToObj(k -> state(1e15, 1e13 * (1 + k % 97 * 11), 100 * Math.pow(1.5, k * 7 % 20)))
                .toList();
        List<double[]> parallel = states.parallelStream()
                .map(state -> jacobian(workspaces.get(), state))
                .toList();
        for (int k = states.size() - 1; k >= 0; k -= 3) {
            assertArrayEquals(jacobian(MEL3.newWorkspace(), states.get(k)), parallel.get(k));
        }
    }

    @Test
    void allocatesNothingOnceItsTablesAreBuilt() {
        RadiativeRates local = new MutableRadiativeRates(CONTINUUM, ATOM.lines().subList(0, 9));
        List<double[]> states = List.of(state(1e15, 3e15, 1e4), state(1e15, 0, 60));
        double[] sources = new double[8];
        double[] jacobian = new double[64];
        double[] populations = new double[20];
        var workspace = MEL3.newWorkspace();
        assertEquals(0, Allocation.bytes(() -> {
            for (int k = 0; k < 2; k++) {
                workspace.sources(states.get(k), sources);
                workspace.jacobian(states.get(k), sources, jacobian);
                workspace.jacobian(states.get(k), local, sources, jacobian);
                workspace.populations(states.get(k), populations);
            }
        }));
    }

    @Test
    void refusesBadInput() {
        assertRefused(() -> sources(MEL3, state(1, 1, Double.NaN)), "electron temperature = NaN");
        assertRefused(() -> sources(MEL3, state(1, 1, -1e4)), "electron temperature = -10000.0");
        assertRefused(() -> sources(MEL3, new double[24]), "state has 24", "8");
        assertRefused(() -> MEL3.withRadiativeRates(RadiativeRates.none(Models.AWKWARD.atom())), "awkward");
    }

    private static double[] state(double low, double high, double electronTemperature) {
        return new double[] {1e20, 1e16, low, high, 1e19, 1e19, electronTemperature, 2e4};
    }

    private static double[] sources(KineticModel model, double[] state) {
        double[] sources = new double[state.length];
        model.newWorkspace().sources(state, sources);
        return sources;
    }

    private static double[] jacobian(KineticModel.Workspace workspace, double[] state) {
        double[] jacobian = new double[state.length * state.length];
        workspace.jacobian(state, new double[state.length], jacobian);
        return jacobian;
    }
}
