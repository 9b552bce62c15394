package org.corad.core.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link PlainRowKernel} on the Vector API. A row's last vector runs into its padding of zeros. */
public final class VectorRowKernel implements RowKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final PlainRowKernel REMAINDER = new PlainRowKernel();

    /** Two vectors of the pivot rows stay in registers while all other rows pass by. */
    @Override
    public void eliminate(double[][] lu, int first) {
        int j = first + BLOCK;
        for (; j + LANES < lu.length; j += 2 * LANES) {
            eliminateTwo(lu, first, j);
        }
        if (j < lu.length) {
            DoubleVector p0 = DoubleVector.fromArray(SPECIES, lu[first], j);
            DoubleVector p1 = DoubleVector.fromArray(SPECIES, lu[first + 1], j);
            DoubleVector p2 = DoubleVector.fromArray(SPECIES, lu[first + 2], j);
            DoubleVector p3 = DoubleVector.fromArray(SPECIES, lu[first + 3], j);
            for (int i = first + BLOCK; i < lu.length; i++) {
                double[] row = lu[i];
                DoubleVector low = p0.mul(row[first]).add(p1.mul(row[first + 1]));
                DoubleVector.fromArray(SPECIES, row, j)
                        .sub(low.add(p2.mul(row[first + 2]).add(p3.mul(row[first + 3]))))
                        .intoArray(row, j);
            }
        }
    }

    private static void eliminateTwo(double[][] lu, int first, int j) {
        DoubleVector p0 = DoubleVector.fromArray(SPECIES, lu[first], j);
        DoubleVector p1 = DoubleVector.fromArray(SPECIES, lu[first + 1], j);
        DoubleVector p2 = DoubleVector.fromArray(SPECIES, lu[first + 2], j);
        DoubleVector p3 = DoubleVector.fromArray(SPECIES, lu[first + 3], j);
        DoubleVector q0 = DoubleVector.fromArray(SPECIES, lu[first], j + LANES);
        DoubleVector q1 = DoubleVector.fromArray(SPECIES, lu[first + 1], j + LANES);
        DoubleVector q2 = DoubleVector.fromArray(SPECIES, lu[first + 2], j + LANES);
        DoubleVector q3 = DoubleVector.fromArray(SPECIES, lu[first + 3], j + LANES);
        for (int i = first + BLOCK; i < lu.length; i++) {
            double[] row = lu[i];
            DoubleVector f0 = DoubleVector.broadcast(SPECIES, row[first]);
            DoubleVector f1 = DoubleVector.broadcast(SPECIES, row[first + 1]);
            DoubleVector f2 = DoubleVector.broadcast(SPECIES, row[first + 2]);
            DoubleVector f3 = DoubleVector.broadcast(SPECIES, row[first + 3]);
            DoubleVector.fromArray(SPECIES, row, j)
                    .sub(p0.mul(f0).add(p1.mul(f1)).add(p2.mul(f2).add(p3.mul(f3))))
                    .intoArray(row, j);
            DoubleVector.fromArray(SPECIES, row, j + LANES)
                    .sub(q0.mul(f0).add(q1.mul(f1)).add(q2.mul(f2).add(q3.mul(f3))))
                    .intoArray(row, j + LANES);
        }
    }

    /** A sum stays in registers while all rows pass by. */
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
        for (; j + 2 * LANES <= to; j += 2 * LANES) {
            addTwo(sign, weights, offset, rows, first, end, out, j);
        }
        if (j + LANES <= to) {
            addOne(sign, weights, offset, rows, first, end, out, j);
            j += LANES;
        }
        if (j < to) {
            REMAINDER.add(sign, weights, offset, rows, first, end, out, j, to);
        }
    }

    private static void addTwo(
            double sign, double[] weights, int offset, double[][] rows, int first, int end, double[] out, int j) {
        DoubleVector a = DoubleVector.fromArray(SPECIES, out, j);
        DoubleVector b = DoubleVector.fromArray(SPECIES, out, j + LANES);
        int k = first;
        for (; k + BLOCK <= end; k += BLOCK) {
            DoubleVector f0 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k]);
            DoubleVector f1 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 1]);
            DoubleVector f2 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 2]);
            DoubleVector f3 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 3]);
            a = a.add(DoubleVector.fromArray(SPECIES, rows[k], j)
                    .mul(f0)
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 1], j).mul(f1))
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 2], j)
                            .mul(f2)
                            .add(DoubleVector.fromArray(SPECIES, rows[k + 3], j).mul(f3))));
            b = b.add(DoubleVector.fromArray(SPECIES, rows[k], j + LANES)
                    .mul(f0)
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 1], j + LANES).mul(f1))
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 2], j + LANES)
                            .mul(f2)
                            .add(DoubleVector.fromArray(SPECIES, rows[k + 3], j + LANES)
                                    .mul(f3))));
        }
        for (; k < end; k++) {
            a = a.add(DoubleVector.fromArray(SPECIES, rows[k], j).mul(sign * weights[offset + k]));
            b = b.add(DoubleVector.fromArray(SPECIES, rows[k], j + LANES).mul(sign * weights[offset + k]));
        }
        a.intoArray(out, j);
        b.intoArray(out, j + LANES);
    }

    private static void addOne(
            double sign, double[] weights, int offset, double[][] rows, int first, int end, double[] out, int j) {
        DoubleVector a = DoubleVector.fromArray(SPECIES, out, j);
        int k = first;
        for (; k + BLOCK <= end; k += BLOCK) {
            DoubleVector f0 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k]);
            DoubleVector f1 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 1]);
            DoubleVector f2 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 2]);
            DoubleVector f3 = DoubleVector.broadcast(SPECIES, sign * weights[offset + k + 3]);
            a = a.add(DoubleVector.fromArray(SPECIES, rows[k], j)
                    .mul(f0)
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 1], j).mul(f1))
                    .add(DoubleVector.fromArray(SPECIES, rows[k + 2], j)
                            .mul(f2)
                            .add(DoubleVector.fromArray(SPECIES, rows[k + 3], j).mul(f3))));
        }
        for (; k < end; k++) {
            a = a.add(DoubleVector.fromArray(SPECIES, rows[k], j).mul(sign * weights[offset + k]));
        }
        a.intoArray(out, j);
    }
}
