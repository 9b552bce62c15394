package org.corad.kinetics.internal.balance;

/** Rates between species, and the fractions at which they balance, by elimination without subtraction. */
final class RateMatrix {
    /** The rate in 1/s from one species to another is at {@code to * stride + from}. The diagonal is not read. */
    final double[] rates;

    private final int stride;
    private final double[] exits;

    RateMatrix(int species, int stride) {
        this.stride = stride;
        rates = new double[stride * stride];
        exits = new double[species];
    }

    /** Writes the steady fractions, which sum to 1, and spoils the rates. */
    void balance(double[] fractions) {
        eliminate();
        substitute(fractions);
    }

    /** Removes the species from the top down, and sends what entered each one on to where it leaves for. */
    private void eliminate() {
        for (int top = exits.length - 1; top > 0; top--) {
            double exit = 0;
            for (int to = 0; to < top; to++) {
                exit += rates[to * stride + top];
            }
            exits[top] = exit;
            for (int to = 0; to < top && exit != 0; to++) {
                double branch = rates[to * stride + top] / exit;
                for (int from = 0; from < top; from++) {
                    rates[to * stride + from] += branch * rates[top * stride + from];
                }
            }
        }
    }

    /** Fills the species from the bottom up, keeping the largest at 1 so that nothing overflows. */
    private void substitute(double[] fractions) {
        fractions[0] = 1;
        double total = 1;
        for (int top = 1; top < exits.length; top++) {
            double inflow = 0;
            for (int from = 0; from < top; from++) {
                inflow += rates[top * stride + from] * fractions[from];
            }
            if (Math.abs(inflow) > Math.abs(exits[top])) {
                double scale = exits[top] / inflow;
                for (int from = 0; from < top; from++) {
                    fractions[from] *= scale;
                }
                total *= scale;
                fractions[top] = 1;
            } else {
                fractions[top] = inflow == 0 ? 0 : inflow / exits[top];
            }
            total += fractions[top];
        }
        for (int species = 0; species < exits.length; species++) {
            fractions[species] /= total;
        }
    }
}
