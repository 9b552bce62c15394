package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.radiation.BandResponse;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.corad.shock.internal.radiation.ThickTransition;

/**
 * Solves the linear system of one Newton step of the flow and the thick radiation together. The manual's page on the
 * method has the system and its symbols.
 *
 * <p>The residual is exact, so the step vanishes only at the true solution. In the Jacobian, transfer is replaced by
 * diffusion in a few bands ({@link BandResponse}), which conserves photons and so holds the slow modes that a local
 * operator misses: resonance scattering over many cells, and fronts that move with their own opacity.
 *
 * <p>Threads solve each cell's gas, {@link BandElimination} finds the bands, and one sweep then gives all the unknowns.
 * The factors may serve the residuals of later steps.
 */
final class CoupledCorrection {
    private final FlowField field;
    private final Workers workers;
    private final CellLinearizer[] linearizers;
    private final Layout layout;
    private final LinearCell[] cells;
    private final BandElimination elimination;

    /** By cell, the rows of the residual; then those of each front's shift. */
    private final double[][][] rows;

    private double[][] jumpSlopes = new double[0][];
    private List<Front> fronts = List.of();

    /** Takes room for each cell's gas, which outlives a choice of transitions. */
    CoupledCorrection(
            FlowField field,
            FlowRadiation radiation,
            List<ThickTransition> transitions,
            Workers workers,
            LinearGas[] gas) {
        this.field = field;
        this.workers = workers;
        linearizers = new CellLinearizer[workers.count()];
        Arrays.setAll(linearizers, k -> new CellLinearizer(field, workers.equations(k), radiation, transitions));
        layout = linearizers[0].layout;
        cells = new LinearCell[gas.length];
        workers.forCells(cells.length, (worker, from, to) -> {
            for (int cell = from; cell < to; cell++) {
                cells[cell] = new LinearCell(gas[cell], layout);
            }
        });
        elimination = new BandElimination(layout, cells, field.grid().shock());
        rows = new double[1 + Front.MOST][][];
    }

    /** Sets the system up at the present gas and radiation, and factors it. Returns false if it is singular. */
    boolean linearize(List<Front> moving) {
        fronts = moving;
        var regular = new AtomicBoolean(true);
        workers.forCells(cells.length, (worker, from, to) -> {
            if (!linearizers[worker].linearize(cells, from, to)) {
                regular.set(false);
            }
        });
        jumpSlopes = field.jumpSlopes(field.leaving(field.grid().shock() - 1));
        if (!regular.get() || !elimination.factor(jumpSlopes)) {
            return false;
        }
        for (int f = 0; f < fronts.size(); f++) {
            elimination.solveForStretch(fronts.get(f).stretch, rows(1 + f));
        }
        return true;
    }

    /** Keeps the factors, and takes the residual of the present gas and radiation. */
    void updateResidual() {
        workers.forCells(cells.length, (worker, from, to) -> linearizers[worker].updateDeficits(cells, from, to));
    }

    /** Solves for the bands, and returns the shifts that keep the fronts in their cells. */
    FrontShifts findShifts() {
        elimination.solveForDeficits(rows(0));
        return FrontShifts.find(
                fronts, (front, cause) -> front.slip((cell, i) -> rows[cause][cell][layout.gas + layout.place[i]]));
    }

    /**
     * Completes the step that {@link #findShifts} began.
     *
     * @param shifts by front
     * @param out receives, by cell, the change of every unknown relative to its present value
     * @return whether all of that is finite
     */
    boolean solveGas(double[] shifts, double[][] out) {
        int size = field.equations.size;
        double[] entering = new double[size];
        double[] before = new double[size];
        double[] carried = new double[size];
        double[] absorbed = new double[layout.kept.length];
        double sum = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cell == field.grid().shock()) {
                crossJump(entering);
            }
            LinearGas gas = cells[cell].gas;
            double stretch = addShifts(cell, shifts);
            double[] x = out[cell];
            for (int i = 0; i < size; i++) {
                before[i] *= gas.byBefore[i];
                x[i] = entering[i] - before[i] + gas.deficit[i] + stretch * gas.stretching[i];
            }
            Arrays.fill(absorbed, 0);
            Rows.add(rows[0][cell], layout.intensity, cells[cell].absorptions, layout.bands, absorbed, 0);
            for (int j = 0; j < absorbed.length; j++) {
                x[layout.kept[j]] += absorbed[j];
            }
            gas.lu.solve(x);
            gas.carry(x, carried);
            double[] present = field.unknowns[cell];
            for (int i = 0; i < size; i++) {
                entering[i] = gas.byOwn[i] * carried[i] + before[i];
                before[i] = carried[i];
                x[i] *= gas.unknowns[i] / present[i];
                sum += x[i];
            }
        }
        return Double.isFinite(sum);
    }

    /** Adds the shifts' effect to a cell's y, and returns its s. */
    private double addShifts(int cell, double[] shifts) {
        double stretch = 0;
        for (int f = 0; f < shifts.length; f++) {
            Rows.addOne(shifts[f], rows[1 + f][cell], rows[0][cell], layout.intensity);
            stretch += shifts[f] * fronts.get(f).stretch[cell];
        }
        return stretch;
    }

    private void crossJump(double[] entering) {
        double electrons = 0;
        double enthalpy = 0;
        for (int i = 0; i < entering.length; i++) {
            electrons += jumpSlopes[0][i] * entering[i];
            enthalpy += jumpSlopes[1][i] * entering[i];
        }
        entering[field.equations.electron] = electrons;
        entering[field.equations.omega] = enthalpy;
    }

    private double[][] rows(int cause) {
        if (rows[cause] == null) {
            rows[cause] = new double[cells.length][layout.length];
        }
        return rows[cause];
    }
}
