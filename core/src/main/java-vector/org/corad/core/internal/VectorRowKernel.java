package org.corad.core.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link PlainRowKernel} on the Vector API. A row's last vector runs into its padding of zeros. */
public final class VectorRowKernel implements RowKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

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
}
