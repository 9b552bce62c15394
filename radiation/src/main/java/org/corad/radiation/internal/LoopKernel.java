package org.corad.radiation.internal;

import java.util.Arrays;

/**
 * The ladder in plain loops. Each is short, sits in a method of its own and uses one index for all its arrays, because
 * HotSpot 17 vectorises no others.
 */
final class LoopKernel implements Ladder.Kernel {
    static final int BLOCK = 320;

    private final Ladder ladder;
    private final int block;
    private final double[][] thickness;
    private final double[][] emission;

    /** By face: the optical depth between the points on either side, or between an end point and the surface. */
    private final double[][] gap;

    private final double[][] leftY;
    private final double[][] leftI;
    private final double[][] response;
    private final double[][] external;
    private final double[][] escape;
    private final double[][] flux;
    private final double[] rightY;
    private final double[] rightI;
    private final double[] factor;

    LoopKernel(Ladder ladder) {
        this.ladder = ladder;
        int vectors = ladder.columns() / Ladder.LANES;
        int blocks = (ladder.columns() + BLOCK - 1) / BLOCK;
        block = (vectors + blocks - 1) / blocks * Ladder.LANES;
        int cells = ladder.widths.length;
        thickness = new double[cells][block];
        emission = new double[cells][block];
        leftY = new double[cells][block];
        leftI = new double[cells][block];
        response = new double[cells][block];
        external = new double[cells][block];
        escape = new double[cells][block];
        flux = new double[cells + 1][block];
        rightY = new double[block];
        rightI = new double[block];
        factor = new double[block];
        gap = new double[cells + 1][block];
    }

    @Override
    public int blockSize() {
        return block;
    }

    @Override
    public void solve(int from, int to) {
        int cells = ladder.widths.length;
        int count = to - from;
        Arrays.fill(gap[0], 0);
        for (int d = 0; d < cells; d++) {
            System.arraycopy(ladder.opacity[d], from, thickness[d], 0, count);
            System.arraycopy(ladder.emissivity[d], from, emission[d], 0, count);
            split(thickness[d], ladder.before[d], ladder.after[d], gap[d], gap[d + 1]);
            scale(thickness[d], ladder.widths[d]);
            scale(emission[d], ladder.widths[d]);
            Arrays.fill(response[d], 0);
            Arrays.fill(external[d], 0);
            Arrays.fill(escape[d], 0);
            Arrays.fill(flux[d], 0);
        }
        Arrays.fill(flux[cells], 0);
        for (int angle = 0; angle < ladder.cosines.length; angle++) {
            sweep(angle, from, count);
        }
        for (int d = 0; d < cells; d++) {
            scale(response[d], ladder.widths[d]);
            System.arraycopy(response[d], 0, ladder.response[d], from, count);
            System.arraycopy(external[d], 0, ladder.external[d], from, count);
            System.arraycopy(escape[d], 0, ladder.escape[d], from, count);
        }
        for (int face = 0; face <= cells; face++) {
            scale(flux[face], ladder.fluxScale);
            System.arraycopy(flux[face], 0, ladder.flux[face], from, count);
        }
    }

    private void sweep(int angle, int from, int count) {
        int last = ladder.widths.length - 1;
        double mu = ladder.cosines[angle];
        double weight = ladder.weights[angle];
        double resistance = 1 / (mu * mu);
        enter(mu, gap[0], ladder.enteringFirst[angle], from, count, leftY[0], leftI[0]);
        for (int d = 0; d < last; d++) {
            divide(resistance, leftY[d], thickness[d], gap[d + 1], factor);
            pass(leftY[d], thickness[d], factor, leftY[d + 1]);
            pass(leftI[d], emission[d], factor, leftI[d + 1]);
        }
        enter(mu, gap[last + 1], ladder.enteringLast[angle], from, count, rightY, rightI);
        for (int d = last; d >= 0; d--) {
            respond(weight, leftY[d], rightY, thickness[d], factor, response[d]);
            gather(leftY[d], rightY, factor, escape[d]);
            gather(leftI[d], rightI, factor, external[d]);
            if (d == last) {
                flow(-weight, rightY, rightI, leftI[d], emission[d], factor, flux[d + 1]);
            }
            flow(weight, leftY[d], leftI[d], rightI, emission[d], factor, flux[d]);
            divide(resistance, rightY, thickness[d], gap[d], factor);
            pass(rightY, thickness[d], factor, rightY);
            pass(rightI, emission[d], factor, rightI);
        }
    }

    private static void enter(double mu, double[] depth, double[] light, int from, int count, double[] y, double[] i) {
        for (int k = 0; k < count; k++) {
            y[k] = mu * mu / (mu + depth[k]);
            i[k] = y[k] * light[from + k];
        }
    }

    private static void split(double[] opacity, double before, double after, double[] gap, double[] nextGap) {
        for (int k = 0; k < opacity.length; k++) {
            gap[k] += opacity[k] * before;
            nextGap[k] = opacity[k] * after;
        }
    }

    private static void scale(double[] values, double by) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= by;
        }
    }

    private static void divide(double resistance, double[] y, double[] depth, double[] gap, double[] q) {
        for (int k = 0; k < q.length; k++) {
            q[k] = 1 / (1 + gap[k] * resistance * (y[k] + depth[k]));
        }
    }

    private static void pass(double[] carried, double[] added, double[] q, double[] out) {
        for (int k = 0; k < q.length; k++) {
            out[k] = (carried[k] + added[k]) * q[k];
        }
    }

    private static void respond(
            double weight, double[] left, double[] right, double[] depth, double[] share, double[] sum) {
        for (int k = 0; k < share.length; k++) {
            double value = weight / (left[k] + right[k] + depth[k]);
            share[k] = value;
            sum[k] += value;
        }
    }

    private static void gather(double[] left, double[] right, double[] share, double[] sum) {
        for (int k = 0; k < share.length; k++) {
            sum[k] += (left[k] + right[k]) * share[k];
        }
    }

    /** Adds the current that enters a cell from one side, or with a negative weight the current that leaves. */
    private static void flow(
            double weight, double[] y, double[] i, double[] opposite, double[] own, double[] share, double[] sum) {
        double sign = Math.signum(weight);
        for (int k = 0; k < share.length; k++) {
            sum[k] += weight * i[k] - sign * y[k] * ((i[k] + opposite[k] + own[k]) * share[k]);
        }
    }
}
