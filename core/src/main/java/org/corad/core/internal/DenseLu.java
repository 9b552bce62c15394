package org.corad.core.internal;

/**
 * A reusable LU factorization with scaled partial pivoting that allocates nothing. One thread owns it.
 *
 * <p>It is written by hand because {@code LuBenchmark} shows EJML's to be slower at the sizes used here: a little
 * for 7 rows, and for 43 rows by half or more in factoring and about fourfold in solving for many columns. Rows are
 * arrays of their own, since HotSpot vectorises a loop only if all its arrays share one index, and four pivot
 * rows are subtracted in each pass over a row.
 */
public final class DenseLu {
    private static final int BLOCK = 4;

    private final int size;
    private final double[][] lu;
    private final double[] rowScales;
    private final double[] inversePivots;
    private final int[] swaps;

    /** Makes room for a square matrix with this many rows. */
    public DenseLu(int size) {
        this.size = size;
        lu = new double[size][size];
        rowScales = new double[size];
        inversePivots = new double[size];
        swaps = new int[size];
    }

    /** Factors a matrix stored row by row, which is left as it is. Returns false if a pivot is zero or not finite. */
    public boolean factor(double[] rows) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows, i * size, lu[i], 0, size);
            double norm = sumOfSizes(lu[i]);
            if (!(norm > 0 && norm < Double.POSITIVE_INFINITY)) {
                return false;
            }
            rowScales[i] = 1 / norm;
        }
        for (int first = 0; first < size; first += BLOCK) {
            int end = Math.min(size, first + BLOCK);
            if (!factorPanel(first, end)) {
                return false;
            }
            if (end < size) {
                updateRest(first);
            }
        }
        return true;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            double value = vector[swaps[i]];
            vector[swaps[i]] = vector[i];
            double[] row = lu[i];
            for (int j = 0; j < i; j++) {
                value -= row[j] * vector[j];
            }
            vector[i] = value;
        }
        for (int i = size - 1; i >= 0; i--) {
            // Downwards, so that only the last term waits for the row before.
            double[] row = lu[i];
            double value = vector[i];
            for (int j = size - 1; j > i; j--) {
                value -= row[j] * vector[j];
            }
            vector[i] = value * inversePivots[i];
        }
    }

    /**
     * Replaces several right-hand sides by their solutions.
     *
     * @param rows one array for each row of the matrix; each keeps its place
     * @param columns how many leading entries of each array are right-hand sides
     */
    public void solve(double[][] rows, int columns) {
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
            subtractRows(row, lu[i], rows, 0, i, columns);
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            subtractRows(row, lu[i], rows, i + 1, size, columns);
            double scale = inversePivots[i];
            for (int j = 0; j < columns; j++) {
                row[j] *= scale;
            }
        }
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
            double[] pivotRow = lu[best];
            if (best != k) {
                lu[best] = lu[k];
                lu[k] = pivotRow;
                rowScales[best] = rowScales[k];
            }
            swaps[k] = best;
            inversePivots[k] = 1 / pivotRow[k];
            if (!Double.isFinite(pivotRow[k]) || !Double.isFinite(inversePivots[k])) {
                return false;
            }
        }
        return true;
    }

    /** Applies a full block's four pivots to the columns after it. */
    private void updateRest(int first) {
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
            double[] row = lu[i];
            row[first + 3] *= inverse;
            subtractFour(row, row, first, p0, p1, p2, p3, from, size);
        }
    }

    private static void subtractRows(double[] row, double[] factors, double[][] rows, int from, int to, int columns) {
        int k = from;
        for (; k + BLOCK <= to; k += BLOCK) {
            subtractFour(row, factors, k, rows[k], rows[k + 1], rows[k + 2], rows[k + 3], 0, columns);
        }
        for (; k < to; k++) {
            double factor = factors[k];
            double[] other = rows[k];
            for (int j = 0; j < columns; j++) {
                row[j] -= factor * other[j];
            }
        }
    }

    private static void subtractFour(
            double[] row,
            double[] factors,
            int k,
            double[] p0,
            double[] p1,
            double[] p2,
            double[] p3,
            int from,
            int to) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int j = from; j < to; j++) {
            row[j] -= (f0 * p0[j] + f1 * p1[j]) + (f2 * p2[j] + f3 * p3[j]);
        }
    }

    private static double sumOfSizes(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
