package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.DenseLu;

/**
 * All that lies upstream of a face, summed up as affine maps of one cell's y. It works with the resistances R of the
 * cells and never with their inverses, so thin cells do no harm.
 */
final class Face {
    /** The resistance of a boundary: radiation that leaves has a mean intensity of twice its flux. */
    static final double BOUNDARY = 2;

    /** By band: δF and δJ on the face. */
    final double[][] flux;

    final double[][] intensity;
    /** By unknown: δQ on the face, and in the cell before it. */
    final double[][] entering;

    final double[][] before;

    private final Columns columns;
    private final int bands;
    private final DenseLu lu;
    private final double[] square;
    private final double[][] constants;
    private final double[][] transposed;

    Face(Columns columns, int unknowns) {
        this.columns = columns;
        bands = columns.bands;
        flux = columns.newMap(bands);
        intensity = columns.newMap(bands);
        entering = columns.newMap(unknowns);
        before = columns.newMap(unknowns);
        lu = new DenseLu(bands);
        square = new double[bands * bands];
        constants = new double[1 + Front.MOST][bands];
        transposed = new double[bands + 1 + Front.MOST][2 * bands + 2 * unknowns];
    }

    /** The upstream boundary: the inflow is given, and δJ = −2 δF. */
    void startAtBoundary(double[] resistance) {
        for (double[][] map : List.of(flux, entering, before)) {
            for (double[] row : map) {
                Arrays.fill(row, 0);
            }
        }
        for (int g = 0; g < bands; g++) {
            flux[g][g] = -1 / (BOUNDARY + resistance[g]);
        }
    }

    /** Takes δQ across the jump, from the derivatives of its last two entries. The fractions pass unchanged. */
    void crossJump(double[][] slopes) {
        double[] electrons = columns.newRow();
        double[] enthalpy = columns.newRow();
        Columns.combine(slopes[0], entering, electrons);
        Columns.combine(slopes[1], entering, enthalpy);
        entering[entering.length - 2] = electrons;
        entering[entering.length - 1] = enthalpy;
    }

    /**
     * Solves {@code y_next = δJ − R δF} for the y of the cell before, and rewrites the maps in terms of y_next.
     *
     * @param resistance R of the next cell, or of the boundary
     * @param previous receives the y of the cell before, as a map of y_next
     * @return false if that is singular
     */
    boolean moveOn(double[] resistance, double[][] previous) {
        for (int g = 0; g < bands; g++) {
            for (int h = 0; h < bands; h++) {
                square[h * bands + g] = intensity[g][h] - resistance[g] * flux[g][h];
            }
            for (int h = bands; h < columns.count(); h++) {
                constants[h - bands][g] = intensity[g][h] - resistance[g] * flux[g][h];
            }
            Arrays.fill(previous[g], 0);
            previous[g][g] = 1;
        }
        if (!lu.factor(square)) {
            return false;
        }
        substitute(List.of(flux, previous, entering, before));
        return true;
    }

    /** Multiplies the maps by the inverse from the right, which is one solve with all their rows as columns. */
    private void substitute(List<double[][]> maps) {
        int count = columns.count();
        int column = 0;
        for (double[][] map : maps) {
            for (double[] row : map) {
                for (int g = 0; g < bands; g++) {
                    transposed[g][column] = row[g];
                }
                column++;
            }
        }
        lu.solve(transposed, column);
        for (int h = bands; h < count; h++) {
            Columns.combine(constants[h - bands], transposed, transposed[h]);
        }
        column = 0;
        for (double[][] map : maps) {
            for (double[] row : map) {
                for (int g = 0; g < bands; g++) {
                    row[g] = transposed[g][column];
                }
                for (int h = bands; h < count; h++) {
                    row[h] -= transposed[h][column];
                }
                column++;
            }
        }
    }
}
