package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;

/**
 * The columns of an affine map of the bands' intensities y, which is stored as one row for each quantity. The
 * coefficients of y come first. The constants follow: one from the residual, and one for each {@link Front}'s shift.
 */
final class Columns {
    final int bands;

    private List<Front> fronts = List.of();

    Columns(int bands) {
        this.bands = bands;
    }

    void setFronts(List<Front> moving) {
        fronts = moving;
    }

    int residual() {
        return bands;
    }

    int count() {
        return bands + 1 + fronts.size();
    }

    double[] newRow() {
        return new double[bands + 1 + Front.MOST];
    }

    double[][] newMap(int rows) {
        return new double[rows][bands + 1 + Front.MOST];
    }

    /** Adds a factor times s, the relative change of a cell's width. */
    void addStretch(int cell, double[] row, double factor) {
        for (int f = 0; f < fronts.size(); f++) {
            row[bands + 1 + f] += factor * fronts.get(f).stretch[cell];
        }
    }

    /** The value of a row at given intensities, with the constant of one column. */
    double value(double[] row, double[] y, int constant) {
        double value = 0;
        for (int g = 0; g < bands; g++) {
            value += row[g] * y[g];
        }
        return row[constant] + value;
    }

    /** Writes the weighted sum of a map's rows. */
    static void combine(double[] weights, double[][] rows, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < weights.length; j++) {
            double weight = weights[j];
            if (weight != 0) {
                double[] row = rows[j];
                for (int g = 0; g < out.length; g++) {
                    out[g] += weight * row[g];
                }
            }
        }
    }
}
