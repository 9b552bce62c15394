package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.List;
import org.corad.core.atom.Line;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.shock.EnergyBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;

/** The radiation in a {@link FlowField}. */
public final class FlowRadiation implements AutoCloseable {
    private final FlowField field;
    private final Optics optics;
    private final GasTransfer transfer;
    private final MinorRadiation minor;
    private final boolean[] coupled;
    private final double[] populations;
    private CellGrid grid;

    public FlowRadiation(FlowField field, Optics optics, int threads) {
        this.field = field;
        this.optics = optics;
        grid = field.grid();
        transfer = new GasTransfer(optics, grid.widths(), threads);
        minor = new MinorRadiation(field, optics.grid());
        if (!minor.isEmpty()) {
            transfer.setExtraContinuum(minor.continuum);
        }
        coupled = new boolean[transfer.newRates().lines().size()];
        populations = new double[optics.atom().levelCount()];
    }

    public Optics optics() {
        return optics;
    }

    public GasTransfer transfer() {
        return transfer;
    }

    /** Solves the transfer through the field as it now is. */
    public void update() {
        if (!grid.equals(field.grid())) {
            grid = field.grid();
            transfer.setDepths(DepthGrid.cells(grid.widths()));
        }
        FlowEquations equations = field.equations;
        for (int cell = 0; cell < grid.size(); cell++) {
            double[] unknowns = field.unknowns[cell];
            double[] state = equations.state(field.stream(cell), unknowns);
            equations.kinetics().populations(state, populations);
            double electrons = equations.electrons(state);
            double heavyTemperature = Math.max(equations.heavyTemperature(field.stream(cell), unknowns), 1);
            transfer.setCell(
                    cell, populations, state[equations.ion], electrons, heavyTemperature, unknowns[equations.electron]);
            minor.setCell(cell, state, equations.kinetics());
        }
        transfer.solve();
        minor.findRates(transfer);
    }

    ExtraContinuum minorContinuum() {
        return minor.continuum;
    }

    /** The power in W/m³ that a cell emits past the transfer. */
    double untransferredLoss(int cell) {
        return transfer.untransferredLoss(cell) + minor.emission(cell);
    }

    public CellRates newCellRates() {
        return new CellRates(transfer, coupled);
    }

    public void setCoupledLines(List<Line> lines) {
        for (int k = 0; k < coupled.length; k++) {
            coupled[k] = lines.contains(transfer.carrier(k));
        }
    }

    public EnergyBalance energyBalance() {
        int last = grid.size() - 1;
        double outside = 0;
        for (int cell = 0; cell <= last; cell++) {
            outside += untransferredLoss(cell) * grid.width(cell);
        }
        double incoming = field.inflow().enthalpyFlux();
        double outgoing = field.leaving(last)[field.equations.omega]
                * BOLTZMANN
                * field.stream(last).heavyFlux();
        double jumpLoss = field.preShock().enthalpyFlux() - field.postShock().enthalpyFlux();
        return new EnergyBalance(
                incoming,
                incoming - outgoing - jumpLoss,
                jumpLoss,
                -transfer.flux(0),
                transfer.flux(last + 1),
                outside);
    }

    @Override
    public void close() {
        transfer.close();
    }
}
