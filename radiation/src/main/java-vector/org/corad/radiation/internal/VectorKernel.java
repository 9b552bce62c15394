package org.corad.radiation.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The ladder on the Vector API, with wavelengths as lanes. The angles are the inner loop: their recurrences are
 * independent, which hides the latency of division, and their sums stay in registers. Loaded by name.
 */
final class VectorKernel implements Ladder.Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Ladder.LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int N = SPECIES.length();

    private final Ladder ladder;
    private final double[] resistances;

    /** By point: a vector of thicknesses, one of emissions, and one of the optical depths to the point before. */
    private final double[] medium;

    /** By cell and angle: a vector of conductances and one of sources. */
    private final double[] left;

    private final double[] right;

    VectorKernel(Ladder ladder) {
        this.ladder = ladder;
        resistances = new double[ladder.cosines.length];
        for (int angle = 0; angle < resistances.length; angle++) {
            resistances[angle] = 1 / (ladder.cosines[angle] * ladder.cosines[angle]);
        }
        medium = new double[3 * N * (ladder.widths.length + 1)];
        right = new double[2 * N * resistances.length];
        left = new double[Math.multiplyExact(right.length, ladder.widths.length)];
    }

    @Override
    public int blockSize() {
        return 8 * Ladder.LANES;
    }

    @Override
    public void solve(int from, int to) {
        int last = ladder.widths.length - 1;
        for (int k = from; k < to; k += N) {
            DoubleVector.zero(SPECIES).intoArray(medium, 2 * N);
            for (int d = 0; d <= last; d++) {
                gather(d, k);
            }
            enter(0, ladder.enteringFirst, k, left);
            for (int d = 0; d < last; d++) {
                passRight(d);
            }
            enter(last + 1, ladder.enteringLast, k, right);
            leave(last, k);
            for (int d = last; d >= 0; d--) {
                passLeft(d, k);
            }
        }
    }

    private void gather(int d, int k) {
        DoubleVector opacity = load(ladder.opacity[d], k);
        load(medium, 3 * N * d + 2 * N).add(opacity.mul(ladder.before[d])).intoArray(medium, 3 * N * d + 2 * N);
        opacity.mul(ladder.after[d]).intoArray(medium, 3 * N * d + 5 * N);
        opacity.mul(ladder.widths[d]).intoArray(medium, 3 * N * d);
        load(ladder.emissivity[d], k).mul(ladder.widths[d]).intoArray(medium, 3 * N * d + N);
    }

    private void enter(int d, double[][] light, int k, double[] side) {
        for (int angle = 0; angle < resistances.length; angle++) {
            double mu = ladder.cosines[angle];
            for (int lane = 0; lane < N; lane++) {
                double y = mu * mu / (mu + medium[3 * N * d + 2 * N + lane]);
                side[2 * N * angle + lane] = y;
                side[2 * N * angle + N + lane] = y * light[angle][k + lane];
            }
        }
    }

    /** The flux through the last face. */
    private void leave(int d, int k) {
        for (int lane = 0; lane < N; lane++) {
            double sum = 0;
            for (int angle = 0; angle < resistances.length; angle++) {
                int r = 2 * N * angle + lane;
                int l = d * right.length + r;
                double share = ladder.weights[angle] / (left[l] + right[r] + medium[3 * N * d + lane]);
                double mean = (right[r + N] + left[l + N] + medium[3 * N * d + N + lane]) * share;
                sum += right[r] * mean - ladder.weights[angle] * right[r + N];
            }
            ladder.flux[d + 1][k + lane] = sum * ladder.fluxScale;
        }
    }

    private void passRight(int d) {
        DoubleVector depth = load(medium, 3 * N * d);
        DoubleVector emission = load(medium, 3 * N * d + N);
        DoubleVector gap = load(medium, 3 * N * d + 5 * N);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        int stride = right.length;
        for (int angle = 0; angle < resistances.length; angle++) {
            int at = d * stride + 2 * N * angle;
            DoubleVector y = load(left, at).add(depth);
            DoubleVector q = one.div(gap.mul(resistances[angle]).mul(y).add(one));
            y.mul(q).intoArray(left, at + stride);
            load(left, at + N).add(emission).mul(q).intoArray(left, at + stride + N);
        }
    }

    private void passLeft(int d, int k) {
        DoubleVector depth = load(medium, 3 * N * d);
        DoubleVector emission = load(medium, 3 * N * d + N);
        DoubleVector gap = load(medium, 3 * N * d + 2 * N);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector response = DoubleVector.zero(SPECIES);
        DoubleVector external = response;
        DoubleVector escape = response;
        DoubleVector flux = response;
        for (int angle = 0; angle < resistances.length; angle++) {
            int r = 2 * N * angle;
            int l = d * right.length + r;
            DoubleVector weight = DoubleVector.broadcast(SPECIES, ladder.weights[angle]);
            DoubleVector leftY = load(left, l);
            DoubleVector leftI = load(left, l + N);
            DoubleVector rightY = load(right, r);
            DoubleVector rightI = load(right, r + N);
            DoubleVector y = rightY.add(depth);
            DoubleVector q = one.div(gap.mul(resistances[angle]).mul(y).add(one));
            y.mul(q).intoArray(right, r);
            rightI.add(emission).mul(q).intoArray(right, r + N);
            DoubleVector bothY = leftY.add(rightY);
            DoubleVector bothI = leftI.add(rightI);
            DoubleVector share = weight.div(bothY.add(depth));
            response = response.add(share);
            escape = escape.add(bothY.mul(share));
            external = external.add(bothI.mul(share));
            flux = flux.add(weight.mul(leftI).sub(leftY.mul(bothI.add(emission).mul(share))));
        }
        response.mul(ladder.widths[d]).intoArray(ladder.response[d], k);
        external.intoArray(ladder.external[d], k);
        escape.intoArray(ladder.escape[d], k);
        flux.mul(ladder.fluxScale).intoArray(ladder.flux[d], k);
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }
}
