package org.corad.shock.internal.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.corad.core.internal.RowSums;
import org.corad.radiation.internal.bands.BandResponse;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.radiation.FlowRadiation;
import org.jspecify.annotations.Nullable;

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
    private final IntFunction<CellLinearizer> newLinearizer;
    private final Map<Integer, CellLinearizer> linearizers = new ConcurrentHashMap<>();
    private final Layout layout;
    private final LinearCell[] cells;
    private final BandElimination elimination;

    private final Cause residual;

    /** The residual, a unit of each front's shift and, once it is needed, one of the last front's advance. */
    private final List<Cause> causes = new ArrayList<>();

    private double[][] jumpSlopes = new double[0][];
    private List<Front> fronts = List.of();

    /** Takes over the room of an earlier choice of transitions, if there was one and it fits. */
    CoupledCorrection(
            FlowField field,
            FlowRadiation radiation,
            List<ThickTransition> transitions,
            Workers workers,
            @Nullable CoupledCorrection earlier) {
        this.field = field;
        this.workers = workers;
        newLinearizer = worker -> new CellLinearizer(field, workers.equations(worker), radiation, transitions);
        layout = linearizer(0).layout;
        if (earlier != null && earlier.cells[0].has(layout)) {
            cells = earlier.cells;
        } else {
            cells = new LinearCell[field.grid().size()];
            workers.forCells(cells.length, this::makeCells);
        }
        elimination = new BandElimination(layout, cells, field.grid().shock());
        double[] ones = new double[cells.length];
        Arrays.fill(ones, 1);
        residual = new Cause(Cause.Kind.DEFICIT, ones, layout);
    }

    private CellLinearizer linearizer(int worker) {
        return linearizers.computeIfAbsent(worker, newLinearizer::apply);
    }

    private void makeCells(int worker, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            cells[cell] = new LinearCell(layout);
        }
    }

    /** Sets the system up at the present gas and radiation, and solves for the bands. Returns false if it is singular. */
    boolean linearize(List<Front> moving) {
        fronts = moving;
        causes.clear();
        causes.add(residual);
        fronts.forEach(front -> causes.add(new Cause(Cause.Kind.STRETCH, front.stretch, layout)));
        jumpSlopes = field.jumpSlopes(field.leaving(field.grid().shock() - 1));
        elimination.setJump(jumpSlopes);
        var regular = new AtomicBoolean(true);
        workers.forCells(
                cells.length,
                (worker, from, to) -> {
                    if (!linearizer(worker).linearize(cells, from, to)) {
                        regular.set(false);
                    }
                },
                (worker, from, to) -> {
                    // A cell needs the resistance of the next.
                    for (int cell = Math.max(0, from - 1); cell < (to == cells.length ? to : to - 1); cell++) {
                        if (!elimination.factor(cell)) {
                            regular.set(false);
                        }
                        for (Cause cause : causes) {
                            elimination.sweepDown(cell, cause);
                        }
                    }
                });
        causes.forEach(elimination::sweepBack);
        return regular.get();
    }

    /** Keeps the factors, and solves for the bands with the residual of the present gas and radiation. */
    void updateResidual() {
        workers.forCells(
                cells.length,
                (worker, from, to) -> linearizer(worker).updateDeficits(cells, from, to),
                (worker, from, to) -> sweepDown(residual, from, to));
        elimination.sweepBack(residual);
    }

    /** Returns the shifts that keep the fronts in their cells. */
    FrontShifts findShifts() {
        return FrontShifts.find(fronts, (front, cause) -> {
            double[][] rows = cause(cause).rows;
            return front.slip((cell, i) -> rows[cell][layout.gas + layout.place[i]]);
        });
    }

    private Cause cause(int index) {
        if (index == causes.size()) {
            var advance = new Cause(Cause.Kind.INFLOW, fronts.get(fronts.size() - 1).body, layout);
            sweepDown(advance, 0, cells.length);
            elimination.sweepBack(advance);
            causes.add(advance);
        }
        return causes.get(index);
    }

    private void sweepDown(Cause cause, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            elimination.sweepDown(cell, cause);
        }
    }

    /**
     * Completes the step.
     *
     * @param shifts by front
     * @param advance see {@link FrontShifts#advance}
     * @param out receives, by cell, the change of every unknown relative to its present value
     * @return whether all of that is finite
     */
    boolean solveGas(double[] shifts, double advance, double[][] out) {
        int size = field.equations.size;
        double[] entering = new double[size];
        double[] before = new double[size];
        double[] carried = new double[size];
        double[] absorbed = new double[layout.kept.length];
        double[] y = new double[layout.bands];
        double sum = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cell == field.grid().shock()) {
                crossJump(entering);
            }
            LinearGas gas = cells[cell].gas;
            System.arraycopy(residual.rows[cell], layout.intensity, y, 0, y.length);
            double stretch = 0;
            for (int f = 0; f < shifts.length; f++) {
                stretch += add(cause(1 + f), shifts[f], cell, y);
            }
            double inflow = advance == 0 ? 0 : add(cause(1 + shifts.length), advance, cell, y);
            double[] x = out[cell];
            for (int i = 0; i < size; i++) {
                before[i] *= gas.byBefore[i];
                x[i] = entering[i] - before[i] + gas.deficit[i] + stretch * gas.stretching[i] - inflow * gas.gain[i];
            }
            Arrays.fill(absorbed, 0);
            RowSums.add(y, 0, cells[cell].absorptions, layout.bands, absorbed);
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

    /** Adds a multiple of a cause's effect to a cell's y, and returns the cell's amount of it. */
    private double add(Cause cause, double multiple, int cell, double[] y) {
        for (int g = 0; g < y.length; g++) {
            y[g] += multiple * cause.rows[cell][layout.intensity + g];
        }
        return multiple * cause.amounts[cell];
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
}
