package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;

/** Cells of a gas out of equilibrium, to be taken in turn. Each has its own temperatures, so no cache helps. */
@SuppressWarnings("deprecation") // a race runs this class on earlier releases too
final class RelaxingCells {
    static final int COUNT = 64;

    final CellModel model;
    final CellWorkspace workspace;
    final double[] cells;
    final int size;
    private int turn;

    RelaxingCells(CellModel model, List<PlasmaState> plasmas) {
        this.model = model;
        workspace = model.newWorkspace();
        size = model.layout().size();
        cells = plasmas.stream()
                .flatMapToDouble(plasma -> Arrays.stream(model.toCell(plasma)))
                .toArray();
    }

    /** Gas at 140 Pa, from 20 µs to 1.3 ms behind a shock, as the model itself relaxes it in thin light. */
    static RelaxingCells of(KineticModel kinetics) {
        PlasmaState shocked =
                Saha.atPressure(kinetics.atom(), 5, 5000).compressed(3.5).withTemperatures(40_700, 11_500);
        double[] times =
                IntStream.rangeClosed(1, COUNT).mapToDouble(k -> 2e-5 * k).toArray();
        KineticModel thin = inThinLight(kinetics);
        List<Snapshot> history =
                Reactor.atConstantPressure(thin).withTolerance(1e-5).sample(shocked, times);
        return new RelaxingCells(
                CellModel.of(thin), history.stream().map(Snapshot::plasma).toList());
    }

    static KineticModel inThinLight(KineticModel dark) {
        return dark.withLight(RadiativeRates.thin(Continuum.kramers(dark.atom())));
    }

    /** The offset of the next cell in turn. */
    int next() {
        turn = (turn + 1) % COUNT;
        return turn * size;
    }
}
