package org.corad.reduced;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.reactor.Reactor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No valid cell fails its stiff step. */
class StiffStepTest {
    private final CellWorkspace[] workspaces = new CellWorkspace[RandomCell.GASES.size()];

    @Test
    void endsForSomeRandomCells() {
        LongStream.range(0, 150).forEach(this::advance);
    }

    /** Empty groups, groups just too small to be resolved, electrons that underflow, and traces that end below zero. */
    @Test
    void endsForCellsAtItsLimits() {
        LongStream.of(1502, 3658, 5692, 5894, 9562, 11_274, 22_263, 26_242).forEach(this::advance);
    }

    /** {@code -Dcorad.stiffSteps=100000} gives the whole study. */
    @Test
    @Tag("slow")
    void endsForManyRandomCells() {
        LongStream.range(0, Long.getLong("corad.stiffSteps", 5000)).forEach(k -> advance(100_000 + k));
    }

    @Test
    void suddenlyHeatedMoleculesEndAsInTheReactor() {
        Mixture gas = Mixture.of(
                Composition.parse("H2:0.89,He:0.11"), StateToState.of(Collisions.recommended(Hydrogen.shells(6))));
        PlasmaState start = gas.equilibriumAtPressure(1e5, 6000).withTemperatures(20_000, 6000);
        CellModel cells = CellModel.of(gas);
        double[] cell = cells.toCell(start);
        cells.newWorkspace().advance(cell, 0, 1e-4);

        assertClose(12_004, cells.heavyTemperature(cell, 0), 1e-4);
        assertClose(
                Reactor.atConstantVolume(gas).advance(start, 1e-4).heavyTemperature(),
                cells.heavyTemperature(cell, 0),
                1e-4);
    }

    private void advance(long seed) {
        RandomCell sample = RandomCell.of(seed);
        CellModel gas = RandomCell.GASES.get(sample.gas());
        if (workspaces[sample.gas()] == null) {
            workspaces[sample.gas()] = gas.newWorkspace();
        }
        double[] cell = sample.cell().clone();
        assertDoesNotThrow(() -> workspaces[sample.gas()].advance(cell, 0, sample.duration()), "seed " + seed);

        assertClose(gas.massDensity(sample.cell(), 0), gas.massDensity(cell, 0), 1e-9, "the mass at seed " + seed);
        assertTrue(
                Arrays.stream(cell).allMatch(value -> value >= 0) && gas.heavyTemperature(cell, 0) > 0, "seed " + seed);
    }
}
