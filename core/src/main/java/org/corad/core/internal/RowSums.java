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

    /** Adds {@code weights[offset + k] rows[k]} for the first {@code count} rows, to the entries from {@code from} on. */
    public static void add(double[] weights, int offset, double[][] rows, int count, double[] out, int from) {
        RowKernel.CHOICE.current().add(1, weights, offset, rows, 0, count, out, from, out.length);
    }
}
