package org.corad.shock;

import org.corad.core.light.RadiativeRates;

/**
 * One cell's finite-volume equations: what leaves, less what enters, less what is made. The value that leaves is
 * extrapolated from this cell and the one before, in a form that is second order, smooth and never negative.
 */
final class CellBalance {
    final FlowEquations equations;

    /** The carried quantities on the upstream face, and in the cell before. */
    final double[] entering;

    final double[] before;

    /** After an evaluation: the carried quantities in the cell and on its downstream face. */
    final double[] carried;

    final double[] leaving;

    /** The derivatives of each leaving value with its value in this cell and in the one before. */
    final double[] byOwn;

    final double[] byBefore;

    /** What enters and is made, less what leaves: the right-hand side of Newton's method. */
    final double[] deficit;

    /** The derivatives of the imbalance with the logarithms of the unknowns, row by row. */
    final double[] matrix;

    /** The derivatives of the last two carried quantities with the logarithms of the unknowns. */
    final double[] electronSlopes;

    final double[] enthalpySlopes;

    private final int size;
    private Stream stream;
    private double width;
    private double upwindWeight;

    CellBalance(FlowEquations equations, Stream stream) {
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

    Stream stream() {
        return stream;
    }

    /** Begins a stream at a boundary: the inflow, or just behind the jump. */
    void start(FlowState boundary) {
        stream = Stream.of(boundary);
        equations.carry(stream, equations.toUnknowns(boundary), leaving);
        System.arraycopy(leaving, 0, carried, 0, size);
    }

    /** Moves on to a cell; what left the last one enters it. */
    void enter(CellGrid grid, int cell) {
        width = grid.width(cell);
        upwindWeight = grid.upwindWeight(cell);
        System.arraycopy(leaving, 0, entering, 0, size);
        System.arraycopy(carried, 0, before, 0, size);
    }

    /** Fills {@link #carried}, {@link #leaving} and its derivatives. */
    void extrapolate(double[] unknowns) {
        equations.carry(stream, unknowns, carried);
        for (int i = 0; i < size; i++) {
            double share = carried[i] / (carried[i] + before[i]);
            double factor = Math.exp(2 * upwindWeight * (2 * share - 1));
            leaving[i] = carried[i] * factor;
            byOwn[i] = factor * (1 + 4 * upwindWeight * share * (1 - share));
            byBefore[i] = -factor * 4 * upwindWeight * share * share;
        }
    }

    /** Fills {@link #deficit}. */
    void evaluate(double[] unknowns, RadiativeRates light) {
        equations.evaluate(stream, unknowns, light);
        balance(unknowns);
    }

    /**
     * Fills {@link #deficit} and {@link #matrix}.
     *
     * @param inertia the inverse of a step in pseudo-time, in cell crossings; 0 for Newton's method
     */
    void linearize(double[] unknowns, RadiativeRates light, double inertia) {
        equations.linearize(stream, unknowns, light);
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

    private void balance(double[] unknowns) {
        extrapolate(unknowns);
        for (int i = 0; i < size; i++) {
            deficit[i] = entering[i] - leaving[i] + width * equations.rates[i];
        }
    }
}
