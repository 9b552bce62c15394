package org.corad.shock.internal.flow;

import org.corad.core.light.RadiativeRates;
import org.corad.shock.FlowState;
import org.corad.shock.internal.grid.CellGrid;

/**
 * One cell's finite-volume equations: what leaves, less what enters, less what is made. The value that leaves is
 * extrapolated from this cell and the one before, in a form that is second order, smooth and never negative.
 */
public final class CellBalance {
    public final FlowEquations equations;

    /** The carried quantities on the upstream face, and in the cell before. */
    public final double[] entering;

    public final double[] before;

    /** After an evaluation: the carried quantities in the cell and on its downstream face. */
    public final double[] carried;

    public final double[] leaving;

    /** The derivatives of each leaving value with its value in this cell and in the one before. */
    public final double[] byOwn;

    public final double[] byBefore;

    /** What enters and is made, less what leaves: the right-hand side of Newton's method. */
    public final double[] deficit;

    /** The derivatives of the imbalance with the logarithms of the unknowns, row by row. */
    public final double[] matrix;

    /** The derivatives of the last two carried quantities with the logarithms of the unknowns. */
    public final double[] electronSlopes;

    public final double[] enthalpySlopes;

    private final int size;
    private Stream stream;
    private double width;
    private double upwindWeight;

    public CellBalance(FlowEquations equations, Stream stream) {
        this.equations = equations;
        this.stream = stream;
        size = equations.size;
        entering = new double[size];
        before = new double[size];
        carried = new double[size];
        leaving = new double[size];
        byOwn = new double[size];
        byBefore = new double[size];
        deficit = new double[size];
        matrix = new double[size * size];
        electronSlopes = new double[size];
        enthalpySlopes = new double[size];
    }

    public Stream stream() {
        return stream;
    }

    /** Begins a stream at a boundary: the inflow, or just behind the jump. */
    public void start(FlowState boundary) {
        stream = Stream.of(boundary);
        equations.carry(stream, equations.toUnknowns(boundary), leaving);
        System.arraycopy(leaving, 0, carried, 0, size);
    }

    /** Moves on to a cell; what left the last one enters it. */
    public void enter(CellGrid grid, int cell) {
        width = grid.width(cell);
        upwindWeight = grid.upwindWeight(cell);
        System.arraycopy(leaving, 0, entering, 0, size);
        System.arraycopy(carried, 0, before, 0, size);
    }

    /** Moves on to a cell of a field, with the radiative rates that its minor elements have there. */
    public void enter(FlowField field, int cell) {
        enter(field.grid(), cell);
        equations.setMinorRates(field.minorRates[cell]);
    }

    /**
     * Moves to any cell of a field.
     *
     * @param follows whether the last evaluation was of the cell before, so that what enters is known
     */
    public void moveTo(FlowField field, int cell, boolean follows) {
        CellGrid grid = field.grid();
        if (!follows || grid.startsStream(cell)) {
            boolean ahead = cell < grid.shock();
            start(ahead ? field.inflow() : field.postShock());
            for (int earlier = Math.max(ahead ? 0 : grid.shock(), cell - 2); earlier < cell; earlier++) {
                enter(grid, earlier);
                extrapolate(field.unknowns[earlier]);
            }
        }
        enter(field, cell);
    }

    /** Fills {@link #carried}, {@link #leaving} and its derivatives. */
    void extrapolate(double[] unknowns) {
        equations.carry(stream, unknowns, carried);
        for (int i = 0; i < size; i++) {
            double fraction = carried[i] / (carried[i] + before[i]);
            double factor = Math.exp(2 * upwindWeight * (2 * fraction - 1));
            leaving[i] = carried[i] * factor;
            byOwn[i] = factor * (1 + 4 * upwindWeight * fraction * (1 - fraction));
            byBefore[i] = -factor * 4 * upwindWeight * fraction * fraction;
        }
    }

    /** Fills {@link #deficit}. */
    public void evaluate(double[] unknowns, RadiativeRates radiation) {
        equations.evaluate(stream, unknowns, radiation);
        balance(unknowns);
    }

    /**
     * Fills {@link #deficit} and {@link #matrix}.
     *
     * @param inertia the inverse of a step in pseudo-time, in cell crossings; 0 for Newton's method
     */
    public void linearize(double[] unknowns, RadiativeRates radiation, double inertia) {
        equations.linearize(stream, unknowns, radiation);
        balance(unknowns);
        equations.carrySlopes(stream, unknowns, electronSlopes, enthalpySlopes);
        double[] slopes = equations.slopes;
        for (int row = 0; row < size * size; row += size) {
            for (int j = 0; j < size; j++) {
                matrix[row + j] = -width * slopes[row + j] * unknowns[j];
            }
        }
        int electron = equations.electron;
        int enthalpy = equations.omega;
        for (int s = 0; s <= equations.ion; s++) {
            matrix[s * size + s] += (byOwn[s] + inertia) * unknowns[s];
        }
        for (int j = 0; j < size; j++) {
            matrix[electron * size + j] += (byOwn[electron] + inertia) * electronSlopes[j];
            matrix[enthalpy * size + j] += (byOwn[enthalpy] + inertia) * enthalpySlopes[j];
        }
    }

    /**
     * Writes the deficit at some unknowns for a matrix that was set up at others. The electrons' equation is scaled as it
     * was there: fast reactions cancel between it and the species', and a mismatch would pass for heating.
     */
    public void writeDeficit(double[] unknowns, double[] linearizedAt, double[] out) {
        System.arraycopy(deficit, 0, out, 0, size);
        out[equations.electron] *=
                equations.electronRatePerPower(stream, linearizedAt) / equations.electronRatePerPower(stream, unknowns);
    }

    private void balance(double[] unknowns) {
        extrapolate(unknowns);
        for (int i = 0; i < size; i++) {
            deficit[i] = entering[i] - leaving[i] + width * equations.rates[i];
        }
    }
}
