package org.corad.core.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** A reusable LU factorization that scales its rows and, unlike EJML alone, reports a zero pivot. One thread owns it. */
public final class DenseLu {
    private final int size;
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj column;
    private final double[] rowScales;
    private final LUDecompositionAlt_DDRM decomposition = new LUDecompositionAlt_DDRM();
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(decomposition);

    /** Makes room for a square matrix with this many rows. */
    public DenseLu(int size) {
        this.size = size;
        matrix = new DMatrixRMaj(size, size);
        column = new DMatrixRMaj(size, 1);
        rowScales = new double[size];
    }

    /** Factors a matrix stored row by row, which is left as it is. Returns false if a pivot is zero or not finite. */
    public boolean factor(double[] rows) {
        for (int i = 0; i < size; i++) {
            double largest = 0;
            for (int j = 0; j < size; j++) {
                largest = Math.max(largest, Math.abs(rows[i * size + j]));
            }
            rowScales[i] = 1 / largest;
            for (int j = 0; j < size; j++) {
                matrix.data[i * size + j] = rows[i * size + j] * rowScales[i];
            }
        }
        boolean regular = solver.setA(matrix);
        for (int i = 0; i < size && regular; i++) {
            double pivot = decomposition.getLU().unsafe_get(i, i);
            regular = pivot != 0 && Double.isFinite(pivot);
        }
        return regular;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            column.data[i] = vector[i] * rowScales[i];
        }
        solver.solve(column, column);
        System.arraycopy(column.data, 0, vector, 0, size);
    }
}
