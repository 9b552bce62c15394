package org.corad.core.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link PlainRowKernel} on the Vector API. */
public final class VectorRowKernel implements RowKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final PlainRowKernel REMAINDER = new PlainRowKernel();

    /** Two rows share each load of the pivot rows. A row's last vector runs into its padding of zeros. */
    @Override
    public void eliminate(double[][] lu, int first) {
        for (int i = first + BLOCK; i < lu.length; i += 2) {
            eliminateTwo(lu, first, lu[i], lu[Math.min(i + 1, lu.length - 1)]);
        }
    }

    /** Both are read before either is written, so they may be one row. */
    private static void eliminateTwo(double[][] lu, int first, double[] a, double[] b) {
        double[] row0 = lu[first];
        double[] row1 = lu[first + 1];
        double[] row2 = lu[first + 2];
        double[] row3 = lu[first + 3];
        DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[first]);
        DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[first + 1]);
        DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[first + 2]);
        DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[first + 3]);
        DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[first]);
        DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[first + 1]);
        DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[first + 2]);
        DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[first + 3]);
        for (int j = first + BLOCK; j < lu.length; j += LANES) {
            DoubleVector p0 = load(row0, j);
            DoubleVector p1 = load(row1, j);
            DoubleVector p2 = load(row2, j);
            DoubleVector p3 = load(row3, j);
            DoubleVector nextA =
                    load(a, j).sub(p0.mul(a0).add(p1.mul(a1)).add(p2.mul(a2).add(p3.mul(a3))));
            DoubleVector nextB =
                    load(b, j).sub(p0.mul(b0).add(p1.mul(b1)).add(p2.mul(b2).add(p3.mul(b3))));
            nextA.intoArray(a, j);
            nextB.intoArray(b, j);
        }
    }

    /** Sums stay in registers while all rows pass by. The more there are, the less a row's checks of bounds weigh. */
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
        int j = from;
        for (; j + 8 * LANES <= to; j += 8 * LANES) {
            addEight(sign, weights, offset, rows, first, end, out, j);
        }
        if (j + 4 * LANES <= to) {
            addFour(sign, weights, offset, rows, first, end, out, j);
            j += 4 * LANES;
        }
        for (; j + LANES <= to; j += LANES) {
            addOne(sign, weights, offset, rows, first, end, out, j);
        }
        if (j < to) {
            REMAINDER.add(sign, weights, offset, rows, first, end, out, j, to);
        }
    }

    private static void addEight(
            double sign, double[] weights, int offset, double[][] rows, int first, int end, double[] out, int j) {
        DoubleVector s0 = load(out, j);
        DoubleVector s1 = load(out, j + LANES);
        DoubleVector s2 = load(out, j + 2 * LANES);
        DoubleVector s3 = load(out, j + 3 * LANES);
        DoubleVector s4 = load(out, j + 4 * LANES);
        DoubleVector s5 = load(out, j + 5 * LANES);
        DoubleVector s6 = load(out, j + 6 * LANES);
        DoubleVector s7 = load(out, j + 7 * LANES);
        for (int k = first; k < end; k++) {
            double[] row = rows[k];
            DoubleVector factor = DoubleVector.broadcast(SPECIES, sign * weights[offset + k]);
            s0 = s0.add(load(row, j).mul(factor));
            s1 = s1.add(load(row, j + LANES).mul(factor));
            s2 = s2.add(load(row, j + 2 * LANES).mul(factor));
            s3 = s3.add(load(row, j + 3 * LANES).mul(factor));
            s4 = s4.add(load(row, j + 4 * LANES).mul(factor));
            s5 = s5.add(load(row, j + 5 * LANES).mul(factor));
            s6 = s6.add(load(row, j + 6 * LANES).mul(factor));
            s7 = s7.add(load(row, j + 7 * LANES).mul(factor));
        }
        s0.intoArray(out, j);
        s1.intoArray(out, j + LANES);
        s2.intoArray(out, j + 2 * LANES);
        s3.intoArray(out, j + 3 * LANES);
        s4.intoArray(out, j + 4 * LANES);
        s5.intoArray(out, j + 5 * LANES);
        s6.intoArray(out, j + 6 * LANES);
        s7.intoArray(out, j + 7 * LANES);
    }

    private static void addFour(
            double sign, double[] weights, int offset, double[][] rows, int first, int end, double[] out, int j) {
        DoubleVector s0 = load(out, j);
        DoubleVector s1 = load(out, j + LANES);
        DoubleVector s2 = load(out, j + 2 * LANES);
        DoubleVector s3 = load(out, j + 3 * LANES);
        for (int k = first; k < end; k++) {
            double[] row = rows[k];
            DoubleVector factor = DoubleVector.broadcast(SPECIES, sign * weights[offset + k]);
            s0 = s0.add(load(row, j).mul(factor));
            s1 = s1.add(load(row, j + LANES).mul(factor));
            s2 = s2.add(load(row, j + 2 * LANES).mul(factor));
            s3 = s3.add(load(row, j + 3 * LANES).mul(factor));
        }
        s0.intoArray(out, j);
        s1.intoArray(out, j + LANES);
        s2.intoArray(out, j + 2 * LANES);
        s3.intoArray(out, j + 3 * LANES);
    }

    private static void addOne(
            double sign, double[] weights, int offset, double[][] rows, int first, int end, double[] out, int j) {
        DoubleVector s0 = load(out, j);
        for (int k = first; k < end; k++) {
            double[] row = rows[k];
            DoubleVector factor = DoubleVector.broadcast(SPECIES, sign * weights[offset + k]);
            s0 = s0.add(load(row, j).mul(factor));
        }
        s0.intoArray(out, j);
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }
}
