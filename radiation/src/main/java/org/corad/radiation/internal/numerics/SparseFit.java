package org.corad.radiation.internal.numerics;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.corad.core.internal.RowSums;

/**
 * Least squares with few columns and positive coefficients. Columns are added greedily, exchanged while that helps, and shaken
 * out of local minima. The normal equations are kept in Goodnight's swept form (Am. Stat. 33, 149, 1979), which shows what any
 * addition or exchange would gain. The result is the same in every run. One thread owns it.
 */
public final class SparseFit {
    /** A column with less than this part of its square outside the chosen ones' span would bring only rounding. */
    private static final double INDEPENDENT = 1e-10;

    private static final int MOST_SHAKEN = 6;

    /** The products of the columns, and last of the target, each scaled to unit length. */
    private final double[][] products;

    private final double[] norms;
    private final int target;
    private final double[][] swept;
    private final boolean[] chosen;
    private final Random random = new Random(1);

    /**
     * Starts with no column chosen.
     *
     * @param upper the upper triangle of the columns' products with each other; the target is the last column
     */
    public SparseFit(double[][] upper) {
        target = upper.length - 1;
        norms = new double[upper.length];
        Arrays.setAll(norms, k -> upper[k][k] > 0 ? Math.sqrt(upper[k][k]) : 1);
        products = new double[upper.length][upper.length];
        for (int i = 0; i <= target; i++) {
            for (int j = 0; j <= target; j++) {
                products[i][j] = upper[Math.min(i, j)][Math.max(i, j)] / norms[i] / norms[j];
            }
        }
        swept = new double[upper.length][upper.length];
        chosen = new boolean[target];
        choose(new int[0]);
    }

    /** Returns each column's coefficient, which is 0 unless it is chosen. */
    public double[] coefficients() {
        double[] values = new double[target];
        Arrays.setAll(values, k -> chosen[k] ? swept[k][target] * norms[target] / norms[k] : 0);
        return values;
    }

    /** Grows to so many columns, or to fewer if no further one helps, and then tries so many shakes. Returns their number. */
    public int growTo(int count, int shakes) {
        settle(count);
        int[] best = members();
        double least = choose(best);
        for (int shake = 0; shake < shakes; shake++) {
            for (int left = 2 + random.nextInt(MOST_SHAKEN - 1); left > 0 && members().length > 0; left--) {
                int[] members = members();
                sweep(members[random.nextInt(members.length)]);
                dropNegatives();
            }
            settle(count);
            int[] found = members();
            if (swept[target][target] < least * (1 - 1e-6) && choose(found) < least) {
                best = found;
            }
            least = choose(best);
        }
        return best.length;
    }

    /** Sweeps afresh, which clears the rounding that has gathered. Returns the sum of squares. */
    private double choose(int[] columns) {
        for (int i = 0; i <= target; i++) {
            System.arraycopy(products[i], 0, swept[i], 0, products.length);
        }
        Arrays.fill(chosen, false);
        Arrays.stream(columns).forEach(this::sweep);
        dropNegatives();
        return swept[target][target];
    }

    private void settle(int count) {
        for (int step = 0; step < 10 * count && members().length < count && add(); step++) {
            dropNegatives();
        }
        int exchanges = 0;
        while (exchanges < 10 * count && exchange()) {
            exchanges++;
        }
    }

    private int[] members() {
        return IntStream.range(0, target).filter(k -> chosen[k]).toArray();
    }

    /** What adding a column takes from the sum of squares; 0 if it may not be added. */
    private double gain(int k) {
        double overlap = swept[k][target];
        return chosen[k] || overlap <= 0 || swept[k][k] < INDEPENDENT ? 0 : overlap * overlap / swept[k][k];
    }

    private boolean add() {
        int best = 0;
        for (int k = 0; k < target; k++) {
            best = gain(k) > gain(best) ? k : best;
        }
        boolean helps = gain(best) > 0;
        if (helps) {
            sweep(best);
        }
        return helps;
    }

    private void dropNegatives() {
        for (int k = 0; k < target; k++) {
            if (chosen[k] && !(swept[k][target] > 0)) {
                sweep(k);
                dropNegatives();
            }
        }
    }

    /** Makes the best exchange that leaves every coefficient positive. Returns false if none helps. */
    private boolean exchange() {
        int[] members = members();
        double most = 1e-6 * Math.abs(swept[target][target]);
        int bestIn = -1;
        int bestOut = -1;
        for (int in = 0; in < target; in++) {
            double[] row = swept[in];
            for (int m = 0; m < members.length && !chosen[in] && row[in] > INDEPENDENT; m++) {
                int out = members[m];
                // With one column out, the other's overlap with the residual and its independent part both grow.
                double inverse = -swept[out][out];
                double value = swept[target][out];
                double overlap = row[target] + row[out] * value / inverse;
                double part = row[in] + row[out] * row[out] / inverse;
                double gain = overlap * overlap / part - value * value / inverse;
                if (overlap > 0 && gain > most && staysPositive(members, out, in, overlap / part)) {
                    most = gain;
                    bestIn = in;
                    bestOut = out;
                }
            }
        }
        if (bestIn >= 0) {
            sweep(bestOut);
            sweep(bestIn);
        }
        return bestIn >= 0;
    }

    private boolean staysPositive(int[] members, int out, int in, double coefficient) {
        double spread = (swept[target][out] - coefficient * swept[in][out]) / swept[out][out];
        for (int k : members) {
            if (k != out && !(swept[target][k] - coefficient * swept[in][k] - spread * swept[out][k] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Takes a column in, or out if it is in. */
    private void sweep(int k) {
        double[] pivotRow = swept[k];
        double inverse = 1 / pivotRow[k];
        double sign = chosen[k] ? -1 : 1;
        for (int i = 0; i <= target; i++) {
            if (i != k) {
                double factor = swept[i][k] * inverse;
                RowSums.add(-factor, pivotRow, swept[i]);
                swept[i][k] = sign * factor;
            }
        }
        for (int j = 0; j <= target; j++) {
            pivotRow[j] *= sign * inverse;
        }
        pivotRow[k] = -inverse;
        chosen[k] = !chosen[k];
    }
}
