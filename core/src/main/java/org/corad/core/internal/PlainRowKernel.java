package org.corad.core.internal;

/** The kernel on plain loops, which HotSpot vectorises if the rows are long. */
final class PlainRowKernel implements RowKernel {
    @Override
    public void eliminate(double[][] lu, int first) {
        for (int i = first + BLOCK; i < lu.length; i++) {
            eliminate(lu, first, lu[i]);
        }
    }

    private static void eliminate(double[][] lu, int first, double[] row) {
        double f0 = row[first];
        double f1 = row[first + 1];
        double f2 = row[first + 2];
        double f3 = row[first + 3];
        double[] p0 = lu[first];
        double[] p1 = lu[first + 1];
        double[] p2 = lu[first + 2];
        double[] p3 = lu[first + 3];
        for (int j = first + BLOCK; j < lu.length; j++) {
            row[j] -= (f0 * p0[j] + f1 * p1[j]) + (f2 * p2[j] + f3 * p3[j]);
        }
    }

    @Override
    public void add(
            double sign,
            double[] weights,
            int offset,
            double[][] rows,
            int first,
            int end,
            double[] out,
            int from,
            int to) {
        int k = first;
        for (; k + BLOCK <= end; k += BLOCK) {
            addFour(sign, weights, offset, rows, k, out, from, to);
        }
        for (; k < end; k++) {
            double factor = sign * weights[offset + k];
            double[] other = rows[k];
            for (int j = from; j < to; j++) {
                out[j] += factor * other[j];
            }
        }
    }

    private static void addFour(
            double sign, double[] weights, int offset, double[][] rows, int k, double[] out, int from, int to) {
        double f0 = sign * weights[offset + k];
        double f1 = sign * weights[offset + k + 1];
        double f2 = sign * weights[offset + k + 2];
        double f3 = sign * weights[offset + k + 3];
        double[] p0 = rows[k];
        double[] p1 = rows[k + 1];
        double[] p2 = rows[k + 2];
        double[] p3 = rows[k + 3];
        for (int j = from; j < to; j++) {
            out[j] = out[j] + f0 * p0[j] + f1 * p1[j] + f2 * p2[j] + f3 * p3[j];
        }
    }
}
