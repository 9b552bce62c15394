package org.corad.core.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The hot loops of {@link DenseLu} and {@link RowSums}. */
interface RowKernel {
    int BLOCK = 4;

    /** The zeros after each row: the longest vector. */
    int PADDING = 8;

    KernelChoice<RowKernel> CHOICE =
            new KernelChoice<>(RowKernel.class, new PlainRowKernel(), "VectorRowKernel", RowKernel::exercise);

    /**
     * Subtracts the four pivot rows from {@code first} on from all later rows, right of their block. Rows are padded.
     */
    void eliminate(double[][] lu, int first);

    /**
     * Adds {@code sign weights[offset + k] rows[k]} for k from {@code first} up to {@code end}, in the columns from
     * {@code from} up to {@code to}. The terms are added one by one.
     */
    void add(
            double sign,
            double[] weights,
            int offset,
            double[][] rows,
            int first,
            int end,
            double[] out,
            int from,
            int to);

    /**
     * Random matrices with an odd and an even number of rows, whose multipliers are too small to let anything grow.
     */
    private static Consumer<RowKernel> exercise() {
        var random = new SplittableRandom(1);
        double[][][] matrices = {new double[43][], new double[104][]};
        for (double[][] lu : matrices) {
            Arrays.setAll(
                    lu, row -> Arrays.copyOf(random.doubles(lu.length, 0, 1e-20).toArray(), lu.length + PADDING));
        }
        return kernel -> {
            for (double[][] lu : matrices) {
                for (int first = 0; first + BLOCK < lu.length; first += BLOCK) {
                    kernel.eliminate(lu, first);
                    kernel.add(
                            -1,
                            lu[0],
                            0,
                            lu,
                            1,
                            first + 2 + first / BLOCK % 2,
                            lu[lu.length - 1],
                            0,
                            lu.length - first / 2);
                }
            }
        };
    }
}
