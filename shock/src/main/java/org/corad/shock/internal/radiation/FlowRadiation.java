package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.List;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.shock.EnergyBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;

/** The radiation in a {@link FlowField}. The rates that it hands out are scratch, valid until the next call. */
public final class FlowRadiation implements AutoCloseable {
    private final FlowField field;
    private final Optics optics;
    private final GasTransfer transfer;
    private final MutableRadiativeRates plain;
    private final MutableRadiativeRates preconditioned;
    private final boolean[] coupled;
    private final double[] populations;
    private CellGrid grid;

    public FlowRadiation(FlowField field, Optics optics, int threads) {
        this.field = field;
        this.optics = optics;
        grid = field.grid();
        transfer = new GasTransfer(optics, grid.widths(), threads);
        plain = transfer.newRates();
        preconditioned = transfer.newRates();
        coupled = new boolean[plain.lines().size()];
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
            double ions = state[equations.ion];
            double heavyTemperature = Math.max(equations.heavyTemperature(field.stream(cell), unknowns), 1);
            transfer.setCell(cell, populations, ions, ions, heavyTemperature, unknowns[equations.electron]);
        }
        transfer.solve();
    }

    public RadiativeRates plainRates(int cell) {
        transfer.rates(cell, plain);
        return plain;
    }

    public RadiativeRates preconditionedRates(int cell) {
        transfer.preconditionedRates(cell, preconditioned);
        return preconditioned;
    }

    public void setCoupledLines(List<Line> lines) {
        for (int k = 0; k < coupled.length; k++) {
            coupled[k] = lines.contains(transfer.carrier(k));
        }
    }

    /** Plain rates, but preconditioned for the lines that the Newton step leaves out. */
    public RadiativeRates coupledRates(int cell) {
        transfer.rates(cell, plain);
        transfer.preconditionedRates(cell, preconditioned);
        for (int k = 0; k < coupled.length; k++) {
            if (!coupled[k]) {
                plain.setLine(k, preconditioned.upward(k), preconditioned.downward(k));
            }
        }
        return plain;
    }

    public EnergyBalance energyBalance() {
        int last = grid.size() - 1;
        double outside = 0;
        for (int cell = 0; cell <= last; cell++) {
            outside += transfer.untransferredLoss(cell) * grid.width(cell);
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
