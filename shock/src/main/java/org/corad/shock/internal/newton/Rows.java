package org.corad.shock.internal.newton;

/** Weighted sums of rows, four at a pass and with one index for all arrays, so that HotSpot vectorises them. */
final class Rows {
    private Rows() {}

    /** Adds {@code weights[offset + j] rows[j]} for the first {@code count} rows, to the entries from {@code from} on. */
    static void add(double[] weights, int offset, double[][] rows, int count, double[] out, int from) {
        int j = 0;
        for (; j + 3 < count; j += 4) {
            addFour(weights, offset + j, rows[j], rows[j + 1], rows[j + 2], rows[j + 3], out, from);
        }
        for (; j < count; j++) {
            addOne(weights[offset + j], rows[j], out, from);
        }
    }

    static void addOne(double weight, double[] row, double[] out, int from) {
        for (int i = from; i < out.length; i++) {
            out[i] += weight * row[i];
        }
    }

    private static void addFour(
            double[] weights, int first, double[] a, double[] b, double[] c, double[] d, double[] out, int from) {
        double wa = weights[first];
        double wb = weights[first + 1];
        double wc = weights[first + 2];
        double wd = weights[first + 3];
        for (int i = from; i < out.length; i++) {
            out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }
}
