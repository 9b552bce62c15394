package org.corad.radiation.internal.kernel;

import java.util.Arrays;

/**
 * Feautrier's elimination in plain loops over wavelengths. Each is short, sits in a method of its own and uses one index for all its
 * arrays, because HotSpot 17 vectorises no others.
 *
 * <p>Those loops must be long to pay, and the whole first sweep would then not fit in the cache. So it is kept only at
 * the start of each stretch of points, and repeated within a stretch when the second sweep gets there.
 */
final class LoopKernel implements FormalSolver.Kernel {
    private static final int MAX_BLOCK = 640;
    private static final int STRETCH = 8;

    private final FormalSolver solver;
    private final int block;

    // By angle, a row of conductances and then one of sources: at each stretch's start, and within the present one.
    private final double[][][] saved;
    private final double[][][] left;
    private final double[][] right;

    // By point of the present stretch. A gap is the optical depth back to the point before.
    private final double[][] thickness;
    private final double[][] emission;
    private final double[][] gap;

    private final double[] gain;
    private final double[] mean;
    private final double[] response;
    private final double[] external;
    private final double[] escape;
    private final double[] flux;
    private int from;
    private int count;

    LoopKernel(FormalSolver solver, int threads) {
        this.solver = solver;
        block = block(solver.columns(), threads);
        int rows = 2 * solver.cosines.length;
        saved = new double[(solver.widths.length + STRETCH - 1) / STRETCH][rows][block];
        left = new double[STRETCH][rows][block];
        right = new double[rows][block];
        thickness = new double[STRETCH][block];
        emission = new double[STRETCH][block];
        gap = new double[STRETCH + 1][block];
        gain = new double[block];
        mean = new double[block];
        response = new double[block];
        external = new double[block];
        escape = new double[block];
        flux = new double[block];
    }

    static long bytesNeeded(int points, int angles, int columns, int threads) {
        return 16L * angles * block(columns, threads) * (points / STRETCH + STRETCH + 2);
    }

    private static int block(int columns, int threads) {
        int blocks = threads * ((columns - 1) / (MAX_BLOCK * threads) + 1);
        return ((columns - 1) / (FormalSolver.LANES * blocks) + 1) * FormalSolver.LANES;
    }

    @Override
    public int blockSize() {
        return block;
    }

    @Override
    public void solve(int firstColumn, int endColumn) {
        from = firstColumn;
        count = endColumn - firstColumn;
        int last = saved.length - 1;
        load(0);
        enter(gap[0], solver.enteringFirst, saved[0]);
        for (int stretch = 0; stretch < last; stretch++) {
            for (int j = 0; j < STRETCH; j++) {
                pass(j, gap[j + 1], j == 0 ? saved[stretch] : saved[stretch + 1], saved[stretch + 1]);
            }
            load(stretch + 1);
        }
        for (int stretch = last; stretch >= 0; stretch--) {
            int points = load(stretch);
            for (int j = 0; j < points - 1; j++) {
                pass(j, gap[j + 1], j == 0 ? saved[stretch] : left[j], left[j + 1]);
            }
            for (int j = points - 1; j >= 0; j--) {
                double[][] behind = j == 0 ? saved[stretch] : left[j];
                if (stretch == last && j == points - 1) {
                    enter(gap[points], solver.enteringLast, right);
                    leave(j, behind);
                }
                combine(stretch * STRETCH + j, j, behind);
                pass(j, gap[j], right, right);
            }
        }
    }

    /** Reads a stretch of the medium, and returns the number of its points. */
    private int load(int stretch) {
        int start = stretch * STRETCH;
        int points = Math.min(STRETCH, solver.widths.length - start);
        Arrays.fill(gap[0], 0);
        if (start > 0) {
            System.arraycopy(solver.opacity[start - 1], from, gap[0], 0, count);
            scale(gap[0], solver.after[start - 1]);
        }
        for (int j = 0; j < points; j++) {
            int d = start + j;
            System.arraycopy(solver.opacity[d], from, thickness[j], 0, count);
            System.arraycopy(solver.emissivity[d], from, emission[j], 0, count);
            split(thickness[j], solver.before[d], solver.after[d], gap[j], gap[j + 1]);
            scale(thickness[j], solver.widths[d]);
            scale(emission[j], solver.widths[d]);
        }
        if (start + points < solver.widths.length) {
            System.arraycopy(solver.opacity[start + points], from, gain, 0, count);
            split(gain, solver.before[start + points], 0, gap[points], mean);
        }
        return points;
    }

    private void enter(double[] depth, double[][] light, double[][] side) {
        for (int angle = 0; angle < light.length; angle++) {
            double mu = solver.cosines[angle];
            for (int k = 0; k < count; k++) {
                side[2 * angle][k] = mu * mu / (mu + depth[k]);
                side[2 * angle + 1][k] = side[2 * angle][k] * light[angle][from + k];
            }
        }
    }

    private void pass(int j, double[] across, double[][] in, double[][] out) {
        for (int row = 0; row < in.length; row += 2) {
            double resistance = solver.resistances[row / 2];
            pass(resistance, across, thickness[j], emission[j], in[row], in[row + 1], out[row], out[row + 1]);
        }
    }

    private void combine(int d, int j, double[][] behind) {
        Arrays.fill(response, 0);
        Arrays.fill(external, 0);
        Arrays.fill(escape, 0);
        sumAngles(j, behind, behind);
        scale(response, solver.widths[d]);
        scale(flux, solver.fluxScale);
        System.arraycopy(response, 0, solver.response[d], from, count);
        System.arraycopy(external, 0, solver.external[d], from, count);
        System.arraycopy(escape, 0, solver.escape[d], from, count);
        System.arraycopy(flux, 0, solver.flux[d], from, count);
    }

    /** The flux through the last face. */
    private void leave(int j, double[][] behind) {
        sumAngles(j, behind, right);
        scale(flux, -solver.fluxScale);
        System.arraycopy(flux, 0, solver.flux[solver.widths.length], from, count);
    }

    /** Adds to a point's sums, and finds the current that enters it from one side. */
    private void sumAngles(int j, double[][] behind, double[][] side) {
        Arrays.fill(flux, 0);
        for (int row = 0; row < right.length; row += 2) {
            double weight = solver.weights[row / 2];
            respond(weight, behind[row], right[row], thickness[j], gain, response, escape);
            gather(behind[row + 1], right[row + 1], emission[j], gain, mean, external);
            flow(weight, side[row], side[row + 1], mean, flux);
        }
    }

    private static void split(double[] opacity, double before, double after, double[] gap, double[] nextGap) {
        for (int k = 0; k < opacity.length; k++) {
            double value = opacity[k];
            gap[k] += value * before;
            nextGap[k] = value * after;
        }
    }

    private static void scale(double[] values, double by) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= by;
        }
    }

    private static void pass(
            double resistance,
            double[] gap,
            double[] depth,
            double[] emission,
            double[] y,
            double[] i,
            double[] nextY,
            double[] nextI) {
        for (int k = 0; k < gap.length; k++) {
            double conductance = y[k] + depth[k];
            double source = i[k] + emission[k];
            double q = 1 / (gap[k] * resistance * conductance + 1);
            nextY[k] = conductance * q;
            nextI[k] = source * q;
        }
    }

    private static void respond(
            double weight,
            double[] left,
            double[] right,
            double[] depth,
            double[] gain,
            double[] response,
            double[] escape) {
        for (int k = 0; k < gain.length; k++) {
            double both = left[k] + right[k];
            double value = weight / (both + depth[k]);
            gain[k] = value;
            response[k] += value;
            escape[k] += both * value;
        }
    }

    private static void gather(
            double[] left, double[] right, double[] emission, double[] gain, double[] mean, double[] external) {
        for (int k = 0; k < gain.length; k++) {
            double both = left[k] + right[k];
            double value = gain[k];
            mean[k] = (both + emission[k]) * value;
            external[k] += both * value;
        }
    }

    private static void flow(double weight, double[] y, double[] i, double[] mean, double[] flux) {
        for (int k = 0; k < mean.length; k++) {
            flux[k] += weight * i[k] - y[k] * mean[k];
        }
    }
}
