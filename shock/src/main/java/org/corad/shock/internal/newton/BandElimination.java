package org.corad.shock.internal.newton;

import static org.corad.radiation.internal.numerics.BandDiffusion.BOUNDARY;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;
import org.corad.core.internal.RowSums;

/**
 * Solves the chain of {@link LinearCell}s for the bands and the kept unknowns, in time proportional to their number.
 *
 * <p>A sweep downstream writes each cell's row as an affine map of the next cell's y. Beyond the last cell y is 0, so a
 * sweep back gives every row. It works with the resistances R and never with their inverses, so thin cells do no harm.
 * One thread at a time uses it.
 */
final class BandElimination {
    private final Layout layout;
    private final LinearCell[] cells;
    private final int shock;

    private final DenseLu lu;
    private final double[] square;
    private final double[] boundary;
    private final double[] inflow;
    private final double[] right;
    private final double[] y;

    private double[][] jumpSlopes = new double[0][];

    BandElimination(Layout layout, LinearCell[] cells, int shock) {
        this.layout = layout;
        this.cells = cells;
        this.shock = shock;
        lu = new DenseLu(layout.bands);
        square = new double[layout.bands * layout.bands];
        boundary = new double[Layout.padded(layout.bands)];
        Arrays.fill(boundary, BOUNDARY);
        inflow = new double[layout.length];
        right = new double[layout.kept.length];
        y = new double[Layout.padded(layout.bands)];
    }

    /** Takes the derivatives of the last two carried quantities behind the jump with all of those ahead of it. */
    void setJump(double[][] slopes) {
        jumpSlopes = slopes;
    }

    /** Finds a cell's maps, which serve any cause, from those of the cell before. Returns false if they are singular. */
    boolean factor(int cell) {
        int bands = layout.bands;
        for (int g = 0; g < bands; g++) {
            double[] row = cells[cell].maps[g];
            if (cell == 0) {
                // The inflow is given, and δJ = −2 δF.
                inflow[g] = -1 / (BOUNDARY + cells[0].halfResistance[g]);
            }
            enter(cell, cell == 0 ? inflow : cells[cell - 1].maps[g], row);
            inflow[g] = 0;
            cells[cell].illuminate(g, row, right);
            cells[cell].leave(right, 0, resistanceAfter(cell), row, y);
            y[g] += 1;
            System.arraycopy(y, 0, square, g * bands, bands);
        }
        if (!lu.factor(square)) {
            return false;
        }
        lu.solve(cells[cell].maps, layout.length);
        return true;
    }

    /** Writes the first part of a cell's row as it is if the next cell's y is 0, from the row of the cell before. */
    void sweepDown(int cell, Cause cause) {
        LinearCell linear = cells[cell];
        double[] row = cause.rows[cell];
        double amount = cause.amounts[cell];
        enter(cell, cell == 0 ? inflow : cause.rows[cell - 1], row);
        switch (cause.kind) {
            case DEFICIT -> RowSums.add(amount, linear.deficitResponse(), row);
            case STRETCH -> RowSums.add(amount, linear.stretchResponse(), row);
            case INFLOW -> {
                for (int i = 0; i < layout.place.length; i++) {
                    right[layout.place[i]] -= amount * linear.gas.gain[i];
                }
            }
        }
        linear.leave(right, cause.kind == Cause.Kind.STRETCH ? amount : 0, resistanceAfter(cell), row, y);
        double[] weights = cause.pending[cell];
        for (int g = 0; g < weights.length; g++) {
            weights[g] = -y[g];
        }
        RowSums.add(weights, linear.maps, row, 0, layout.gas);
    }

    /** Completes x and y in every row. Each sweep reads only its own part of the maps, since memory sets their pace. */
    void sweepBack(Cause cause) {
        for (int cell = cells.length - 1; cell >= 0; cell--) {
            double[] weights = cause.pending[cell];
            for (int g = 0; g < weights.length && cell + 1 < cells.length; g++) {
                weights[g] += cause.rows[cell + 1][layout.intensity + g];
            }
            RowSums.add(weights, cells[cell].maps, cause.rows[cell], layout.gas, layout.length);
        }
    }

    /** The fractions pass the jump unchanged. */
    private void enter(int cell, double[] before, double[] row) {
        cells[cell].enter(before, row, right);
        if (cell == shock) {
            for (int k = 0; k < 2; k++) {
                double sum = 0;
                for (int j = 0; j < right.length; j++) {
                    sum += jumpSlopes[k][layout.kept[j]] * before[layout.leaving + j];
                }
                right[right.length - 2 + k] = sum;
            }
        }
    }

    private double[] resistanceAfter(int cell) {
        return cell + 1 < cells.length ? cells[cell + 1].halfResistance : boundary;
    }
}
