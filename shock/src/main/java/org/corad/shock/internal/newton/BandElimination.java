package org.corad.shock.internal.newton;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;

/**
 * Solves the chain of {@link LinearCell}s for the bands and the kept unknowns, in time proportional to their number.
 *
 * <p>A sweep downstream writes each cell's row as an affine map of the next cell's y. Beyond the last cell y is 0, so a
 * sweep back gives every row. It works with the resistances R and never with their inverses, so thin cells do no harm.
 */
final class BandElimination {
    /** The resistance of a boundary: radiation that leaves has a mean intensity of twice its flux. */
    private static final double BOUNDARY = 2;

    private final Layout layout;
    private final LinearCell[] cells;
    private final int shock;

    /** By cell and band: the derivative of the cell's row with that band's y in the next cell. */
    private final double[][][] maps;

    private final DenseLu lu;
    private final double[] square;
    private final double[] boundary;
    private final double[] first;
    private final double[] right;
    private final double[] y;

    private double[][] jumpSlopes = new double[0][];

    BandElimination(Layout layout, LinearCell[] cells, int shock) {
        this.layout = layout;
        this.cells = cells;
        this.shock = shock;
        maps = new double[cells.length][layout.bands][layout.length];
        lu = new DenseLu(layout.bands);
        square = new double[layout.bands * layout.bands];
        boundary = new double[layout.bands];
        Arrays.fill(boundary, BOUNDARY);
        first = new double[layout.length];
        right = new double[layout.kept.length];
        y = new double[layout.bands];
    }

    /**
     * Finds the maps, which serve any residual. Returns false if the system is singular.
     *
     * @param slopes the derivatives of the last two carried quantities behind the jump with all of those ahead of it
     */
    boolean factor(double[][] slopes) {
        jumpSlopes = slopes;
        int bands = layout.bands;
        for (int cell = 0; cell < cells.length; cell++) {
            for (int g = 0; g < bands; g++) {
                double[] row = maps[cell][g];
                if (cell == 0) {
                    // The inflow is given, and δJ = −2 δF.
                    Arrays.fill(first, 0);
                    first[g] = -1 / (BOUNDARY + cells[0].halfResistance[g]);
                }
                enter(cell, cell == 0 ? first : maps[cell - 1][g], row);
                cells[cell].illuminate(g, row, right);
                cells[cell].leave(right, 0, resistanceAfter(cell), row, y);
                y[g] += 1;
                System.arraycopy(y, 0, square, g * bands, bands);
            }
            if (!lu.factor(square)) {
                return false;
            }
            lu.solve(maps[cell], layout.length);
        }
        return true;
    }

    /** Writes the rows that the cells' deficits cause. Only x and y in them are final. */
    void solveForDeficits(double[][] rows) {
        solve(1, new double[cells.length], rows);
    }

    /** Writes the same for a relative change of each cell's width. */
    void solveForStretch(double[] stretch, double[][] rows) {
        solve(0, stretch, rows);
    }

    private void solve(double deficit, double[] stretch, double[][] rows) {
        Arrays.fill(first, 0);
        for (int cell = 0; cell < cells.length; cell++) {
            LinearCell linear = cells[cell];
            double[] row = rows[cell];
            enter(cell, cell == 0 ? first : rows[cell - 1], row);
            Rows.addOne(deficit, linear.deficitResponse(), row, 0);
            Rows.addOne(stretch[cell], linear.stretchResponse(), row, 0);
            linear.leave(right, stretch[cell], resistanceAfter(cell), row, y);
            for (int g = 0; g < y.length; g++) {
                y[g] = -y[g];
            }
            Rows.add(y, 0, maps[cell], y.length, row, 0);
        }
        for (int cell = cells.length - 2; cell >= 0; cell--) {
            Rows.add(rows[cell + 1], layout.intensity, maps[cell], y.length, rows[cell], layout.gas);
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
