package org.corad.core.internal;

/**
 * A reusable LU factorization with scaled partial pivoting that allocates nothing. One thread owns it.
 *
 * <p>It is written by hand because {@code LuBenchmark} shows EJML's to be slower at the sizes used here. Rows are
 * arrays of their own, since HotSpot vectorises a loop only if all its arrays share one index, and four pivot
 * rows are subtracted in each pass over a row.
 */
public final class DenseLu {
    private static final int BLOCK = RowKernel.BLOCK;

    /** Below this size blocks cost more than they save. */
    private static final int SMALL = 12;

    private final KernelChoice<RowKernel>.User kernels = RowKernel.CHOICE.newUser();

    private final int size;
    private final double[][] lu;
    private final double[] rowScales;
    private final double[] inversePivots;
    private final int[] swaps;

    /** Makes room for a square matrix with this many rows. */
    public DenseLu(int size) {
        this.size = size;
        lu = new double[size][size + RowKernel.PADDING];
        rowScales = new double[size];
        inversePivots = new double[size];
        swaps = new int[size];
    }

    /** Factors a matrix stored row by row, which is left as it is. Returns false if a pivot is zero or not finite. */
    public boolean factor(double[] rows) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows, i * size, lu[i], 0, size);
            rowScales[i] = sumOfSizes(lu[i]);
        }
        return factorRows();
    }

    /**
     * Factors {@code (shift I - jacobian) diag(units)}, the matrix of an implicit step. With each column in units of
     * its tolerance, the pivots do not depend on the units of the unknowns.
     */
    public boolean factorShifted(double shift, double[] jacobian, double[] units) {
        for (int i = 0; i < size; i++) {
            double[] row = lu[i];
            int at = i * size;
            for (int j = 0; j < size; j++) {
                row[j] = -jacobian[at + j] * units[j];
            }
            row[i] += shift * units[i];
            rowScales[i] = sumOfSizes(row);
        }
        return factorRows();
    }

    /** Starts with each row's norm in the place of its scale. */
    private boolean factorRows() {
        for (int i = 0; i < size; i++) {
            if (!(rowScales[i] > 0 && rowScales[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            rowScales[i] = 1 / rowScales[i];
        }
        if (size < SMALL) {
            return factorSmall();
        }
        RowKernel kernel = kernels.forWork((long) size * size * size / 8);
        for (int first = 0; first < size; first += BLOCK) {
            int end = Math.min(size, first + BLOCK);
            if (!factorPanel(first, end)) {
                return false;
            }
            if (end < size) {
                finishBlock(first);
                kernel.eliminate(lu, first);
            }
        }
        return true;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            double value = vector[swaps[i]];
            vector[swaps[i]] = vector[i];
            vector[i] = value;
        }
        substituteForward(vector);
        substituteBack(vector);
    }

    /** Four rows at a time, whose sums do not wait for each other. */
    private void substituteForward(double[] x) {
        int i = 0;
        for (; i + BLOCK <= size; i += BLOCK) {
            double[] r0 = lu[i];
            double[] r1 = lu[i + 1];
            double[] r2 = lu[i + 2];
            double[] r3 = lu[i + 3];
            double x0 = x[i];
            double x1 = x[i + 1];
            double x2 = x[i + 2];
            double x3 = x[i + 3];
            for (int j = 0; j < i; j++) {
                x0 -= r0[j] * x[j];
                x1 -= r1[j] * x[j];
                x2 -= r2[j] * x[j];
                x3 -= r3[j] * x[j];
            }
            x1 -= r1[i] * x0;
            x2 = x2 - r2[i] * x0 - r2[i + 1] * x1;
            x[i] = x0;
            x[i + 1] = x1;
            x[i + 2] = x2;
            x[i + 3] = x3 - r3[i] * x0 - r3[i + 1] * x1 - r3[i + 2] * x2;
        }
        for (; i < size; i++) {
            double[] row = lu[i];
            double value = x[i];
            for (int j = 0; j < i; j++) {
                value -= row[j] * x[j];
            }
            x[i] = value;
        }
    }

    /** The same from the last row up. Each sum runs downwards, so that only its last terms wait for the rows before. */
    private void substituteBack(double[] x) {
        int i = size - 1;
        for (; i >= BLOCK - 1; i -= BLOCK) {
            double[] r0 = lu[i];
            double[] r1 = lu[i - 1];
            double[] r2 = lu[i - 2];
            double[] r3 = lu[i - 3];
            double x0 = x[i];
            double x1 = x[i - 1];
            double x2 = x[i - 2];
            double x3 = x[i - 3];
            for (int j = size - 1; j > i; j--) {
                x0 -= r0[j] * x[j];
                x1 -= r1[j] * x[j];
                x2 -= r2[j] * x[j];
                x3 -= r3[j] * x[j];
            }
            x0 *= inversePivots[i];
            x1 = (x1 - r1[i] * x0) * inversePivots[i - 1];
            x2 = (x2 - r2[i] * x0 - r2[i - 1] * x1) * inversePivots[i - 2];
            x[i] = x0;
            x[i - 1] = x1;
            x[i - 2] = x2;
            x[i - 3] = (x3 - r3[i] * x0 - r3[i - 1] * x1 - r3[i - 2] * x2) * inversePivots[i - 3];
        }
        for (; i >= 0; i--) {
            double[] row = lu[i];
            double value = x[i];
            for (int j = size - 1; j > i; j--) {
                value -= row[j] * x[j];
            }
            x[i] = value * inversePivots[i];
        }
    }

    /**
     * Replaces several right-hand sides by their solutions.
     *
     * @param rows one array for each row of the matrix; each keeps its place
     * @param columns how many leading entries of each array are right-hand sides
     */
    public void solve(double[][] rows, int columns) {
        RowKernel kernel = kernels.forWork((long) size * size * columns / 3);
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            if (swaps[i] != i) {
                double[] other = rows[swaps[i]];
                for (int j = 0; j < columns; j++) {
                    double value = row[j];
                    row[j] = other[j];
                    other[j] = value;
                }
            }
            kernel.add(-1, lu[i], 0, rows, 0, i, row, 0, columns);
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            kernel.add(-1, lu[i], 0, rows, i + 1, size, row, 0, columns);
            double scale = inversePivots[i];
            for (int j = 0; j < columns; j++) {
                row[j] *= scale;
            }
        }
    }

    private boolean factorSmall() {
        for (int k = 0; k < size; k++) {
            if (!pivot(k, seek(k))) {
                return false;
            }
            double[] pivotRow = lu[k];
            for (int i = k + 1; i < size; i++) {
                double[] row = lu[i];
                double factor = row[k] * inversePivots[k];
                row[k] = factor;
                for (int j = k + 1; j < size; j++) {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
        return true;
    }

    /** Returns the row with the best pivot in a column that is up to date. */
    private int seek(int k) {
        int best = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            double scaled = Math.abs(lu[i][k]) * rowScales[i];
            if (scaled > largest) {
                largest = scaled;
                best = i;
            }
        }
        return best;
    }

    private boolean pivot(int k, int best) {
        double[] pivotRow = lu[best];
        if (best != k) {
            lu[best] = lu[k];
            lu[k] = pivotRow;
            rowScales[best] = rowScales[k];
        }
        swaps[k] = best;
        inversePivots[k] = 1 / pivotRow[k];
        return Double.isFinite(pivotRow[k]) && Double.isFinite(inversePivots[k]);
    }

    /** Eliminates within the columns of one block, each of which is brought up to date as its pivot is sought. */
    private boolean factorPanel(int first, int end) {
        for (int k = first; k < end; k++) {
            for (int i = first + 1; i < k; i++) {
                for (int j = first; j < i; j++) {
                    lu[i][k] -= lu[i][j] * lu[j][k];
                }
            }
            int done = k - first;
            double u0 = done > 0 ? lu[first][k] : 0;
            double u1 = done > 1 ? lu[first + 1][k] : 0;
            double u2 = done > 2 ? lu[first + 2][k] : 0;
            double inverse = done > 0 ? inversePivots[k - 1] : 0;
            int best = k;
            double largest = 0;
            for (int i = k; i < size; i++) {
                double[] row = lu[i];
                double value = row[k];
                if (done > 0) {
                    row[k - 1] *= inverse;
                    value -= row[first] * u0;
                    if (done > 1) {
                        value -= row[first + 1] * u1;
                    }
                    if (done > 2) {
                        value -= row[first + 2] * u2;
                    }
                    row[k] = value;
                }
                double scaled = Math.abs(value) * rowScales[i];
                if (scaled > largest) {
                    largest = scaled;
                    best = i;
                }
            }
            if (!pivot(k, best)) {
                return false;
            }
        }
        return true;
    }

    /** Brings a full block's four pivot rows, and the multipliers of its last one, up to date. */
    private void finishBlock(int first) {
        int from = first + BLOCK;
        double[] p0 = lu[first];
        double[] p1 = lu[first + 1];
        double[] p2 = lu[first + 2];
        double[] p3 = lu[first + 3];
        for (int j = from; j < size; j++) {
            p1[j] -= p1[first] * p0[j];
            p2[j] -= p2[first] * p0[j] + p2[first + 1] * p1[j];
            p3[j] -= p3[first] * p0[j] + p3[first + 1] * p1[j] + p3[first + 2] * p2[j];
        }
        double inverse = inversePivots[first + 3];
        for (int i = from; i < size; i++) {
            lu[i][first + 3] *= inverse;
        }
    }

    /** In parts, so that few additions wait for the last. */
    private double sumOfSizes(double[] row) {
        double sum0 = 0;
        double sum1 = 0;
        for (int j = 0; j < size; j += BLOCK) {
            sum0 += Math.abs(row[j]) + Math.abs(row[j + 1]);
            sum1 += Math.abs(row[j + 2]) + Math.abs(row[j + 3]);
        }
        return sum0 + sum1;
    }
}
