package org.corad.core.internal;

/** The kernel on plain loops, which HotSpot vectorises if the rows are long. */
final class PlainRowKernel implements RowKernel {
    @Override
    public void eliminate(double[][] lu, int first) {
        for (int i = first + BLOCK; i < lu.length; i++) {
            subtractFour(lu[i], lu[i], lu, first, first + BLOCK, lu.length);
        }
    }

    /** Subtracts {@code factors[k] rows[k]} for k in a range, in the leading columns. */
    static void subtract(double[] row, double[] factors, double[][] rows, int from, int to, int columns) {
        int k = from;
        for (; k + BLOCK <= to; k += BLOCK) {
            subtractFour(row, factors, rows, k, 0, columns);
        }
        for (; k < to; k++) {
            double factor = factors[k];
            double[] other = rows[k];
            for (int j = 0; j < columns; j++) {
                row[j] -= factor * other[j];
            }
        }
    }

    private static void subtractFour(double[] row, double[] factors, double[][] rows, int k, int from, int to) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        double[] p0 = rows[k];
        double[] p1 = rows[k + 1];
        double[] p2 = rows[k + 2];
        double[] p3 = rows[k + 3];
        for (int j = from; j < to; j++) {
            row[j] -= (f0 * p0[j] + f1 * p1[j]) + (f2 * p2[j] + f3 * p3[j]);
        }
    }
}
