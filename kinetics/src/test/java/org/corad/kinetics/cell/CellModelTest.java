package org.corad.kinetics.cell;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.reactor.Reactor;
import org.junit.jupiter.api.Test;

class CellModelTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final CellModel MODEL = CellModel.of(StateToState.of(ATOM));
    private static final PlasmaState SHOCKED = Saha.atPressure(ATOM, 50, 7000).withTemperatures(60_000, 9000);
    private static final int SIZE = MODEL.layout().size();

    @Test
    void namesItsVariables() {
        assertEquals(
                List.of("H(1)", "H(2)", "H(3)", "H(4)", "H+", "e-", "electron energy", "internal energy"),
                serialized(MODEL).variableNames());
        assertClose(1.007825e-3, MODEL.molarMass(0), 1e-6);
        assertClose(MODEL.molarMass(0), MODEL.molarMass(4) + MODEL.molarMass(5), 1e-15);
        assertClose(
                SHOCKED.internalEnergy(), MODEL.toCell(SHOCKED)[MODEL.layout().internalEnergy()], 1e-15);
    }

    @Test
    void aBatchIsItsCellsOneByOneAndLeavesTheGapsAlone() {
        int stride = SIZE + 1;
        double[] cells = new double[2 + 3 * stride];
        Arrays.fill(cells, -7);
        double[] sources = cells.clone();
        double[] expectedCells = cells.clone();
        double[] expectedSources = cells.clone();
        double[] jacobians = new double[1 + 3 * SIZE * SIZE];
        double[] expectedJacobians = jacobians.clone();
        CellWorkspace workspace = MODEL.newWorkspace();
        for (int k = 0; k < 3; k++) {
            double[] cell = MODEL.toCell(SHOCKED.compressed(k + 1));
            System.arraycopy(cell, 0, cells, 2 + k * stride, SIZE);
            workspace.jacobian(cell, 0, expectedSources, 2 + k * stride, expectedJacobians, 1 + k * SIZE * SIZE);
            workspace.advance(cell, 0, 1e-4);
            System.arraycopy(cell, 0, expectedCells, 2 + k * stride, SIZE);
        }
        workspace.sourcesOfAll(cells, 2, stride, 3, sources);
        assertArrayEquals(expectedSources, sources);
        workspace.jacobiansOfAll(cells, 2, stride, 3, sources, jacobians, 1);
        assertArrayEquals(expectedJacobians, jacobians);
        workspace.advanceAll(cells, 2, stride, 3, 1e-4);
        assertArrayEquals(expectedCells, cells);

        cells[2 + 2 * stride] = Double.NaN;
        double[] before = cells.clone();
        assertRefused(() -> workspace.advanceAll(cells, 2, stride, 3, 1e-4), "cell 2", "H(1)");
        assertArrayEquals(before, cells);
    }

    @Test
    void theErrorOfAStepFollowsItsTolerance() {
        double exact = Reactor.atConstantVolume(MODEL.kinetics())
                .withTolerance(1e-10)
                .advance(SHOCKED, 1e-3)
                .ionDensity();
        for (double tolerance : new double[] {1e-3, 1e-5, 1e-7}) {
            double[] cell = MODEL.toCell(SHOCKED);
            MODEL.withTolerance(tolerance).newWorkspace().advance(cell, 0, 1e-3);
            assertClose(exact, MODEL.toPlasma(cell, 0).ionDensity(), 10 * tolerance);
        }
    }

    @Test
    void oneElectronSetsOffAnAvalancheWithinOneLongStep() {
        double[] cell = MODEL.toCell(PlasmaState.of(ATOM, new double[] {1e21, 0, 0, 0}, 1, 1e5, 2e4));
        MODEL.newWorkspace().advance(cell, 0, 1e9);
        PlasmaState end = MODEL.toPlasma(cell, 0);
        assertClose(Saha.atHeavyDensity(ATOM, 1e21, end.heavyTemperature()).ionDensity(), end.ionDensity(), 1e-4);
    }

    @Test
    void refusesBadCalls() {
        double[] cell = MODEL.toCell(SHOCKED);
        CellWorkspace workspace = MODEL.newWorkspace();
        assertRefused(() -> MODEL.pressure(cell, 1), "offset 1");
        assertRefused(() -> MODEL.setPressure(cell, 0, 1e-9, 1e4), "pressure");
        assertRefused(() -> MODEL.setTemperatures(cell, 0, -1, 1e4), "heavy temperature");
        assertRefused(() -> workspace.sources(cell, 0, new double[3], 0), "sources");
        assertRefused(() -> workspace.advance(cell, 0, -1), "time step");
        assertRefused(() -> workspace.advanceAll(cell, 0, 2, 1, 1), "stride");
        assertRefused(() -> workspace.advance(cell, 0, RadiativeRates.none(Hydrogen.shells(2)), 1), "light");
        assertArrayEquals(MODEL.toCell(SHOCKED), cell);
    }
}
