package org.corad.radiation.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Feautrier's elimination on the Vector API, with wavelengths as lanes. The angles are the inner loop: their recurrences are
 * independent, which hides the latency of division, and their sums stay in registers. Loaded by name.
 *
 * <p>A block is first copied so that each vector's points lie together. Sweeping the solver's own rows would miss the
 * cache at every point.
 */
final class VectorKernel implements FormalSolver.Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > FormalSolver.LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int N = SPECIES.length();

    /** A point's four vectors: thickness, emission and the optical depth to the point before; then its four results. */
    private static final int POINT = 4 * N;

    private final FormalSolver solver;
    private final double[] resistances;
    private final double[] weights;

    /** By vector of the block, and by point. */
    private final double[][] tiles;

    /** By point and angle: a vector of conductances and one of sources. */
    private final double[] left;

    private final double[] right;

    VectorKernel(FormalSolver solver) {
        this.solver = solver;
        resistances = solver.resistances;
        weights = solver.weights;
        tiles = new double[Math.min(FormalSolver.VECTOR_BLOCK, solver.columns()) / N]
                [POINT * (solver.widths.length + 1)];
        right = new double[2 * N * resistances.length];
        left = new double[Math.multiplyExact(right.length, solver.widths.length)];
    }

    @Override
    public int blockSize() {
        return FormalSolver.VECTOR_BLOCK;
    }

    @Override
    public void solve(int from, int to) {
        int points = solver.widths.length;
        int vectors = (to - from) / N;
        for (int d = 0; d < points; d++) {
            gather(d, from, vectors);
        }
        for (int v = 0; v < vectors; v++) {
            double[] tile = tiles[v];
            enter(tile, 0, solver.enteringFirst, from + v * N, left);
            for (int d = 0; d < points - 1; d++) {
                passRight(tile, d);
            }
            enter(tile, points, solver.enteringLast, from + v * N, right);
            leave(tile, points - 1, from + v * N);
            for (int d = points - 1; d >= 0; d--) {
                passLeft(tile, d);
            }
        }
        for (int d = 0; d < points; d++) {
            scatter(d, from, vectors);
        }
    }

    private void gather(int d, int from, int vectors) {
        int at = POINT * d;
        double[] behind = solver.opacity[Math.max(0, d - 1)];
        double reach = d == 0 ? 0 : solver.after[d - 1];
        for (int v = 0; v < vectors; v++) {
            int k = from + v * N;
            DoubleVector opacity = load(solver.opacity[d], k);
            opacity.mul(solver.widths[d]).intoArray(tiles[v], at);
            load(solver.emissivity[d], k).mul(solver.widths[d]).intoArray(tiles[v], at + N);
            load(behind, k).mul(reach).add(opacity.mul(solver.before[d])).intoArray(tiles[v], at + 2 * N);
        }
    }

    private void scatter(int d, int from, int vectors) {
        int at = POINT * d;
        for (int v = 0; v < vectors; v++) {
            int k = from + v * N;
            load(tiles[v], at).mul(solver.widths[d]).intoArray(solver.response[d], k);
            load(tiles[v], at + N).intoArray(solver.external[d], k);
            load(tiles[v], at + 2 * N).intoArray(solver.escape[d], k);
            load(tiles[v], at + 3 * N).mul(solver.fluxScale).intoArray(solver.flux[d], k);
        }
    }

    private void enter(double[] tile, int face, double[][] light, int k, double[] side) {
        for (int lane = 0; lane < N; lane++) {
            double depth = face == 0 ? tile[2 * N + lane] : solver.opacity[face - 1][k + lane] * solver.after[face - 1];
            for (int angle = 0; angle < resistances.length; angle++) {
                double mu = solver.cosines[angle];
                double y = mu * mu / (mu + depth);
                side[2 * N * angle + lane] = y;
                side[2 * N * angle + N + lane] = y * light[angle][k + lane];
            }
        }
    }

    /** The flux through the last face. */
    private void leave(double[] tile, int d, int k) {
        for (int lane = 0; lane < N; lane++) {
            double sum = 0;
            for (int angle = 0; angle < resistances.length; angle++) {
                int r = 2 * N * angle + lane;
                int l = d * right.length + r;
                double gain = weights[angle] / (left[l] + right[r] + tile[POINT * d + lane]);
                double mean = (left[l + N] + right[r + N] + tile[POINT * d + N + lane]) * gain;
                sum += weights[angle] * right[r + N] - right[r] * mean;
            }
            solver.flux[d + 1][k + lane] = sum * -solver.fluxScale;
        }
    }

    private void passRight(double[] tile, int d) {
        DoubleVector depth = load(tile, POINT * d);
        DoubleVector emission = load(tile, POINT * d + N);
        DoubleVector gap = load(tile, POINT * (d + 1) + 2 * N);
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

    private void passLeft(double[] tile, int d) {
        DoubleVector depth = load(tile, POINT * d);
        DoubleVector emission = load(tile, POINT * d + N);
        DoubleVector gap = load(tile, POINT * d + 2 * N);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector response = DoubleVector.zero(SPECIES);
        DoubleVector external = response;
        DoubleVector escape = response;
        DoubleVector flux = response;
        for (int angle = 0; angle < resistances.length; angle++) {
            int r = 2 * N * angle;
            int l = d * right.length + r;
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[angle]);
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
            DoubleVector gain = weight.div(bothY.add(depth));
            response = response.add(gain);
            escape = escape.add(bothY.mul(gain));
            external = external.add(bothI.mul(gain));
            flux = flux.add(weight.mul(leftI).sub(leftY.mul(bothI.add(emission).mul(gain))));
        }
        response.intoArray(tile, POINT * d);
        external.intoArray(tile, POINT * d + N);
        escape.intoArray(tile, POINT * d + 2 * N);
        flux.intoArray(tile, POINT * d + 3 * N);
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }
}
