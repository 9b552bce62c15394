package org.corad.core.internal;

/** Weighted sums of a matrix's rows, on {@link DenseLu}'s kernel. */
public final class RowSums {
    private RowSums() {}

    /** Adds a multiple of one row. */
    public static void add(double weight, double[] row, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] += weight * row[j];
        }
    }

    /** Adds {@code weights[offset + k] rows[k]} for the first {@code count} rows. */
    public static void add(double[] weights, int offset, double[][] rows, int count, double[] out) {
        RowKernel.CHOICE.current().add(1, weights, offset, rows, 0, count, out, 0, out.length);
    }

    /** Adds {@code weights[k] rows[k]} for all rows, to the entries from {@code from} up to {@code to}. */
    public static void add(double[] weights, double[][] rows, double[] out, int from, int to) {
        RowKernel.CHOICE.current().add(1, weights, 0, rows, 0, rows.length, out, from, to);
    }
}
