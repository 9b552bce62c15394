package org.corad.reduced;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.internal.model.LaneSources;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Batches, which take cells as lanes, against single calls. */
class LanesTest {
    /** Two full groups of lanes, and part of a third. */
    private static final int COUNT = 2 * LaneSources.LANES + 30;

    private static final int OFFSET = 3;

    static Stream<GroupedModel> models() {
        return Stream.of(
                        Models.LINEAR_MODELS,
                        Models.MEAN_ENERGY_MODELS,
                        List.of(Models.MEL3.withRadiativeRates(RadiativeRates.none(Models.ATOM))))
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLanesTakeUsualStatesAndGiveTheBitsOfSingleCalls(GroupedModel model) {
        KineticModel.Workspace workspace = model.newWorkspace();
        LaneSources lanes = ((LaneSources.Provider) workspace).newLanes().orElseThrow();
        int size = model.layout().size();
        double[][] states = new double[size][LaneSources.LANES];
        double[][] expected = new double[size][LaneSources.LANES];
        double[] sources = new double[size];
        var random = new SplittableRandom(1);
        for (int lane = 0; lane < LaneSources.LANES; lane++) {
            double[] state = model.toArray(plasma(model, random));
            workspace.sources(state, sources);
            for (int i = 0; i < size; i++) {
                assertTrue(Double.isFinite(sources[i]));
                states[i][lane] = state[i];
                expected[i][lane] = sources[i];
            }
        }
        double[][] found = new double[size][LaneSources.LANES];
        assertTrue(lanes.sources(states, LaneSources.LANES, found));
        assertArrayEquals(expected, found);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aBatchEqualsItsCellsWithUnusualOnesAmongThem(GroupedModel kinetics) {
        CellModel model = CellModel.of(kinetics);
        int stride = model.layout().size() + 2;
        double[] cells = cells(model, stride);
        model.setTemperatures(cells, OFFSET + 5 * stride, 3, 3); // below the tables
        cells[OFFSET + (COUNT - 2) * stride + model.layout().electrons()] = 0;
        CellWorkspace workspace = model.newWorkspace();
        double[] expected = cells.clone();
        for (int k = 0; k < COUNT; k++) {
            workspace.sources(cells, OFFSET + k * stride, expected, OFFSET + k * stride);
        }
        workspace.sourcesOfAll(cells, OFFSET, stride, COUNT, cells);
        assertArrayEquals(expected, cells);
    }

    @Test
    void aBadValueAnywhereInALateCellIsNamedAndNothingIsWritten() {
        CellModel model = CellModel.of(Models.MEL3);
        int size = model.layout().size();
        CellWorkspace workspace = model.newWorkspace();
        for (int variable = 0; variable < size; variable++) {
            for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -1e6}) {
                double[] cells = cells(model, size);
                cells[OFFSET + 200 * size + variable] = bad;
                double[] sources = new double[cells.length];
                assertRefused(() -> workspace.sourcesOfAll(cells, OFFSET, size, COUNT, sources), "cell 200");
                assertArrayEquals(new double[cells.length], sources);
            }
        }
    }

    @Test
    void aBatchAllocatesNothing() {
        CellModel model = CellModel.of(Models.MEL3);
        int size = model.layout().size();
        double[] cells = cells(model, size);
        double[] sources = new double[cells.length];
        CellWorkspace workspace = model.newWorkspace();
        assertEquals(0, Allocation.bytes(() -> workspace.sourcesOfAll(cells, OFFSET, size, COUNT, sources)));
    }

    private static double[] cells(CellModel model, int stride) {
        var random = new SplittableRandom(2);
        double[] cells = new double[OFFSET + COUNT * stride];
        Arrays.fill(cells, -7);
        for (int k = 0; k < COUNT; k++) {
            double[] cell = model.toCell(plasma(model.kinetics(), random));
            System.arraycopy(cell, 0, cells, OFFSET + k * stride, cell.length);
        }
        return cells;
    }

    private static PlasmaState plasma(KineticModel model, SplittableRandom random) {
        return Saha.atHeavyDensity(model.atom(), Math.pow(10, random.nextDouble(19, 22)), random.nextDouble(8e3, 12e3))
                .withTemperatures(random.nextDouble(5e3, 4e4), random.nextDouble(9e3, 16e3));
    }
}
