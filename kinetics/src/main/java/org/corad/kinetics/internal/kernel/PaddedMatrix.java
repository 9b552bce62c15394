package org.corad.kinetics.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A constant matrix in blocks of rows, each without its outer columns of zeros. Immutable. */
public final class PaddedMatrix {
    /** The number of rows, rounded up to whole blocks. */
    public final int rows;

    /** By block: its first column, the one after its last, and its entries column by column. */
    final int[] firsts;

    final int[] ends;
    final double[][] entries;

    /** Takes the first columns of a square matrix that is stored row by row. */
    public PaddedMatrix(double[] square, int size, int columns) {
        int blocks = (size + Pairs.BLOCK - 1) / Pairs.BLOCK;
        rows = blocks * Pairs.BLOCK;
        firsts = new int[blocks];
        ends = new int[blocks];
        entries = new double[blocks][];
        for (int block = 0; block < blocks; block++) {
            int top = block * Pairs.BLOCK;
            int bottom = Math.min(size, top + Pairs.BLOCK);
            int[] used = IntStream.range(0, columns)
                    .filter(column -> IntStream.range(top, bottom).anyMatch(row -> square[row * size + column] != 0))
                    .toArray();
            int first = used.length == 0 ? 0 : used[0];
            firsts[block] = first;
            ends[block] = used.length == 0 ? 0 : used[used.length - 1] + 1;
            entries[block] = new double[Pairs.BLOCK * (ends[block] - first)];
            Arrays.setAll(entries[block], k -> {
                int row = top + k % Pairs.BLOCK;
                return row < size ? square[row * size + first + k / Pairs.BLOCK] : 0;
            });
        }
    }
}
