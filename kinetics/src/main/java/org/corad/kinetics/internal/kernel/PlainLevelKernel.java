package org.corad.kinetics.internal.kernel;

import static org.corad.kinetics.internal.kernel.Pairs.BLOCK;

import java.util.Arrays;

/** The kernel on plain loops. Its sums run in the order that vectors need. */
final class PlainLevelKernel implements LevelKernel {
    @Override
    public void exponentials(double[] exponents, double factor, double[] values) {
        for (int k = 0; k < exponents.length; k++) {
            values[k] = exponents[k] == 0 ? 1 : Exponential.of(exponents[k] * factor);
        }
    }

    /** In two passes, each short enough for HotSpot to vectorise. */
    private static void quintics(double[][] coefficients, double t, double[] values, int count) {
        double[] c0 = coefficients[0];
        double[] c1 = coefficients[1];
        double[] c2 = coefficients[2];
        double[] c3 = coefficients[3];
        double[] c4 = coefficients[4];
        double[] c5 = coefficients[5];
        for (int k = 0; k < count; k++) {
            values[k] = (c5[k] * t + c4[k]) * t + c3[k];
        }
        for (int k = 0; k < count; k++) {
            values[k] = ((values[k] * t + c2[k]) * t + c1[k]) * t + c0[k];
        }
    }

    @Override
    public void quinticSlopes(double[][] coefficients, double t, double factor, double[] slopes, int count) {
        double[] c1 = coefficients[1];
        double[] c2 = coefficients[2];
        double[] c3 = coefficients[3];
        double[] c4 = coefficients[4];
        double[] c5 = coefficients[5];
        double f2 = 2 * factor * t;
        double f3 = 3 * factor * t * t;
        double f4 = 4 * factor * t * t * t;
        double f5 = 5 * factor * t * t * t * t;
        for (int k = 0; k < count; k++) {
            slopes[k] = c5[k] * f5 + c4[k] * f4 + c3[k] * f3;
        }
        for (int k = 0; k < count; k++) {
            slopes[k] = slopes[k] + c2[k] * f2 + c1[k] * factor;
        }
    }

    @Override
    public void gains(
            double[][] coefficients, double t, PairRates io, double[] occupancies, double[] scratch, double[] gains) {
        quintics(coefficients, t, io.strengths, io.pairs.size());
        sumFluxes(io.pairs, io.strengths, io.steps, occupancies, gains);
    }

    /** Two lower levels at a time, which halves the work at their upper ones. */
    static void sumFluxes(Pairs pairs, double[] strengths, double[] steps, double[] occupancies, double[] gains) {
        Arrays.fill(gains, 0);
        for (int lower = 0; lower < pairs.levels - 1; lower += 2) {
            int last = lower + pairs.distances(lower);
            int at = pairs.first(lower) - BLOCK * (lower + 1);
            double raised = occupancies[lower] * steps[lower + 1];
            double loss = last > lower ? strengths[pairs.first(lower)] * (raised - occupancies[lower + 1]) : 0;
            gains[lower + 1] += loss;
            double nextRaised = occupancies[lower + 1];
            double nextLoss = 0;
            for (int upper = lower + 2; upper <= last; upper++) {
                raised *= steps[upper];
                nextRaised *= steps[upper];
                double flux = strengths[at + BLOCK * upper] * (raised - occupancies[upper]);
                double nextFlux = strengths[at + BLOCK * upper + 1 - BLOCK] * (nextRaised - occupancies[upper]);
                loss += flux;
                nextLoss += nextFlux;
                gains[upper] = gains[upper] + flux + nextFlux;
            }
            if (last + 1 < pairs.levels && last > lower) {
                double flux = strengths[at + BLOCK * last + 1] * (nextRaised * steps[last + 1] - occupancies[last + 1]);
                nextLoss += flux;
                gains[last + 1] += flux;
            }
            gains[lower] -= loss;
            gains[lower + 1] -= nextLoss;
        }
    }

    @Override
    public void rates(PairRates io, double perEnergy, double[] jacobian) {
        Arrays.fill(jacobian, 0);
        Arrays.fill(io.losses, 0);
        Arrays.fill(io.heat, 0);
        Arrays.fill(io.gainSlopes, 0);
        for (int lower = 0; lower < io.pairs.levels; lower++) {
            ratesOf(lower, io, perEnergy, jacobian);
        }
    }

    private static void ratesOf(int lower, PairRates io, double perEnergy, double[] jacobian) {
        int last = lower + io.pairs.distances(lower);
        int at = io.pairs.first(lower);
        double factor = io.perAtom[lower];
        double density = io.densities[lower];
        double binding = io.bindings[lower];
        double lift = density * perEnergy;
        double loss = 0;
        double power = 0;
        double lossSlope = 0;
        for (int upper = lower + 1; upper <= last; upper++, at += BLOCK) {
            factor *= io.steps[upper];
            double strength = io.strengths[at];
            double perAtom = io.perAtom[upper];
            double gap = binding - io.bindings[upper];
            double up = strength * factor;
            double down = strength * perAtom;
            double cost = up * gap;
            double slope = io.strengthSlopes[at] * (density * factor - io.densities[upper] * perAtom) + cost * lift;
            jacobian[upper * io.size + lower] = up;
            jacobian[lower * io.size + upper] = down;
            loss += up;
            power += cost;
            lossSlope += slope;
            io.losses[upper] += down;
            io.heat[upper] += down * gap;
            io.gainSlopes[upper] += slope;
        }
        io.losses[lower] += loss;
        io.heat[lower] -= power;
        io.gainSlopes[lower] -= lossSlope;
    }

    @Override
    public void multiply(PaddedMatrix matrix, double[] vector, double[] product) {
        for (int row = 0; row < matrix.rows; row += 4) {
            double[] entries = matrix.entries[row / BLOCK];
            int first = matrix.firsts[row / BLOCK];
            int end = matrix.ends[row / BLOCK];
            int at = row % BLOCK - BLOCK * first;
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int column = first; column < end; column++) {
                double value = vector[column];
                sum0 += entries[at + BLOCK * column] * value;
                sum1 += entries[at + BLOCK * column + 1] * value;
                sum2 += entries[at + BLOCK * column + 2] * value;
                sum3 += entries[at + BLOCK * column + 3] * value;
            }
            product[row] = sum0;
            product[row + 1] = sum1;
            product[row + 2] = sum2;
            product[row + 3] = sum3;
        }
    }
}
