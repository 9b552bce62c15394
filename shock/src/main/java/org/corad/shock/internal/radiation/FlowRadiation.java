package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.bands.BandResponse;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.radiation.internal.bands.ThickTransition.Banding;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.corad.shock.EnergyBalance;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;

/** The radiation in a {@link FlowField}. */
public final class FlowRadiation implements AutoCloseable {
    /** Partial redistribution is found to this fraction of the gas's last change. */
    private static final double SCATTERING = 0.01;

    /** Narrower bands save iterations, but not time. */
    private static final Banding FULL = new Banding(1, 6, Integer.MAX_VALUE, 4, 20);

    /** On a reduced spectrum an iteration's transfer costs less than its bands, so they are fewer. */
    private static final Banding REDUCED = new Banding(1, 4, Integer.MAX_VALUE, 8, 100);

    private final FlowField field;
    private final Optics optics;
    private final GasTransfer transfer;

    // By ion of the optics: its index among the mixture's models, and one cell's populations and next stage.
    private final int[] models;
    private final double[][] populations;
    private final double[] ionDensities;

    /** By cell and ion. The main atom's stay unused, as the Newton step reads its own. */
    private final MutableRadiativeRates[][] rates;

    /** By side, in W/m². */
    private final double[] entering = new double[2];

    /** By cell: the first excited level over the ground state, at the last solve. */
    private final double[] excitation;

    private CellGrid grid;

    public FlowRadiation(FlowField field, Optics optics, int threads) {
        this.field = field;
        this.optics = optics;
        grid = field.grid();
        transfer = new GasTransfer(optics, grid.widths(), threads);
        List<Optics> ions = optics.ions();
        models = new RadiatingMixture(field.shock.mixture(), optics).models();
        populations =
                ions.stream().map(ion -> new double[ion.atom().levelCount()]).toArray(double[][]::new);
        ionDensities = new double[models.length];
        rates = new MutableRadiativeRates[grid.size()][models.length];
        for (int i = 1; i < models.length; i++) {
            for (int cell = 0; cell < grid.size(); cell++) {
                rates[cell][i] = transfer.newRates(i);
                field.minorRates[cell][models[i] - 1] = rates[cell][i];
            }
        }
        excitation = new double[grid.size()];
        for (Side side : Side.values()) {
            field.shock.boundary(side).ifPresent(light -> {
                transfer.setBoundary(side, light);
                entering[side == Side.LOW ? 0 : 1] = flux(light);
            });
        }
    }

    private double flux(Boundary light) {
        Angles angles = Angles.gaussLegendre(optics.angles());
        double[] flux = optics.grid().wavelengths();
        Arrays.setAll(
                flux,
                k -> IntStream.range(0, angles.count())
                        .mapToDouble(
                                a -> angles.weight(a) * angles.cosine(a) * light.intensity(flux[k], angles.cosine(a)))
                        .sum());
        return 2 * Math.PI * optics.grid().integrate(flux);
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
        double change = 0;
        for (int cell = 0; cell < grid.size(); cell++) {
            double[] unknowns = field.unknowns[cell];
            double[] state = equations.state(field.stream(cell), unknowns);
            for (int i = 0; i < models.length; i++) {
                equations.kinetics().populations(state, models[i], populations[i]);
                ionDensities[i] = equations.kinetics().ionDensity(state, models[i]);
            }
            double electrons = equations.electrons(state);
            transfer.setCell(
                    cell, populations, ionDensities, electrons, heavyTemperature(cell), unknowns[equations.electron]);
            transfer.setVelocity(cell, velocity(cell));
            double excited = populations[0][Math.min(1, populations[0].length - 1)] / populations[0][0];
            change = Math.max(change, excited > 0 ? Math.abs(1 - excitation[cell] / excited) : 0);
            excitation[cell] = excited;
        }
        transfer.setScatteringTolerance(change < 1 ? Math.max(1e-10, SCATTERING * change) : SCATTERING);
        transfer.solve();
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int i = 1; i < models.length; i++) {
                transfer.preconditionedRates(cell, rates[cell][i]);
            }
        }
    }

    /** The velocity in m/s that the transfer sees in a cell; beyond the ends, that of the outermost. */
    private double velocity(int cell) {
        int inside = Math.max(0, Math.min(grid.size() - 1, cell));
        return optics.hasDopplerShifts()
                ? field.stream(inside).velocity(field.unknowns[inside][field.equations.omega])
                : 0;
    }

    /** Chooses what the Newton step solves with the flow: the ground state's continuum, and lines by their depth on each side. */
    public List<ThickTransition> thickTransitions() {
        return ThickTransition.select(
                transfer,
                grid::width,
                cell -> cell < grid.shock() ? 0 : 1,
                optics.reducedSpectrum().isPresent() ? REDUCED : FULL);
    }

    /** Fills the bands of a cell. */
    public void evaluate(BandResponse bands, int cell) {
        double spread = (velocity(cell + 1) - velocity(cell - 1)) / 2;
        double electronTemperature = field.unknowns[cell][field.equations.electron];
        bands.evaluate(cell, field.grid().width(cell), heavyTemperature(cell), electronTemperature, 0, spread);
    }

    private double heavyTemperature(int cell) {
        return Math.max(field.equations.heavyTemperature(field.stream(cell), field.unknowns[cell]), 1);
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
                entering[0] - transfer.flux(0),
                entering[1] + transfer.flux(last + 1),
                outside,
                entering[0],
                entering[1]);
    }

    @Override
    public void close() {
        transfer.close();
    }
}
