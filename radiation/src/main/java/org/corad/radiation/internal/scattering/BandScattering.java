package org.corad.radiation.internal.scattering;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.List;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * {@link FrequencyDiffusion} between bands of a line's nodes, for the Jacobians of iterations. If the line emits E in
 * all, and absorbs a in each band, then with the coherence γ a band g emits {@code fractions[g] E + γ Σ moved[g][h] a[h]}.
 * One thread owns it.
 */
public final class BandScattering {
    /** Where the profile is less than this much of its peak, it counts as that. */
    static final double FLOOR = 1e-60;

    /** By band: its part of the profile. */
    public final double[] fractions;

    /** Of what band h absorbs, how much more band g gets than under complete redistribution. Each column sums to 0. */
    public final double[][] moved;

    /** How much of a change in band h's intensity a shear of the flow brings to band g. It is negative for g = h. */
    public final double[][] drifted;

    private final double[] wavelengths;
    private final double[] weights;
    private final List<int[]> bands;
    private final boolean folded;
    private final int first;
    private final FrequencyDiffusion diffusion;

    /** By node: the resistance to diffusion from the line's peak, negative to the blue. */
    private final double[] distances;

    /** By node: its band. */
    private final int[] owners;

    private final double[] column;

    /**
     * Takes a grid and the nodes of each band, which between them fill one window.
     *
     * @param folded whether the bands run from the core outwards and hold both wings, and not from blue to red
     */
    public BandScattering(SpectralGrid grid, List<int[]> bands, boolean folded) {
        this.bands = bands;
        this.folded = folded;
        int[] nodes = bands.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        first = nodes[0];
        wavelengths = Arrays.stream(nodes).mapToDouble(grid::wavelength).toArray();
        weights = Arrays.stream(nodes).mapToDouble(grid::weight).toArray();
        fractions = new double[bands.size()];
        moved = new double[bands.size()][bands.size()];
        diffusion = new FrequencyDiffusion(bands.size());
        distances = new double[nodes.length];
        column = new double[bands.size()];
        drifted = new double[bands.size()][bands.size()];
        owners = new int[nodes.length];
        for (int g = 0; g < bands.size(); g++) {
            for (int k : bands.get(g)) {
                owners[k - first] = g;
            }
        }
    }

    /**
     * Follows {@link #evaluate}. A line that has more to scatter than it emits has only coherent emission, so a change of
     * E then goes where the present emission does.
     *
     * @param scattered γ times all that the line absorbs
     * @param emission by band, from an index on, in the same unit, and its total
     */
    public void limit(double scattered, double[] emission, int from, double total) {
        for (int g = 0; g < fractions.length && total > 0 && scattered > (1 - 1e-10) * total; g++) {
            double present = emission[from + g] / total;
            for (int h = 0; h < fractions.length; h++) {
                moved[g][h] += fractions[g] - present;
            }
            fractions[g] = present;
        }
    }

    /** How fast a cell's two faces move apart, from the velocity of each cell. */
    public static double spread(DepthGrid grid, double[] velocities, int cell) {
        double change = velocities[Math.min(cell + 1, velocities.length - 1)] - velocities[Math.max(cell - 1, 0)];
        return change / (grid.firstSide() == Side.LOW ? 2 : -2);
    }

    /**
     * Fills {@link #drifted} for a cell. A change of a band has the shape of the present spectrum.
     *
     * @param intensity the mean intensity, by node of the whole grid
     * @param spread in m/s: how fast the cell's two faces move apart
     */
    public void drift(double[] intensity, double spread) {
        Arrays.fill(column, Double.MIN_NORMAL);
        for (int j = 0; j < owners.length; j++) {
            column[owners[j]] += weights[j] * intensity[first + j];
        }
        for (double[] row : drifted) {
            Arrays.fill(row, 0);
        }
        // A ray is shifted by μ times the spread, and crosses a face at a rate in proportion to μ.
        double shift = wavelengths[owners.length / 2] * Math.abs(spread) / (3 * SPEED_OF_LIGHT);
        for (int j = 0; j < owners.length; j++) {
            int to = spread > 0 ? j + 1 : j - 1;
            boolean inside = to >= 0 && to < owners.length;
            if (!inside || owners[to] != owners[j]) {
                double rate = shift * (intensity[first + j] / column[owners[j]]);
                drifted[owners[j]][owners[j]] -= rate;
                if (inside) {
                    drifted[owners[to]][owners[j]] += rate;
                }
            }
        }
    }

    /** Takes the profile, in any scale and by node of the whole grid, and the Doppler width in m. */
    public void evaluate(double[] profile, double dopplerWidth) {
        int peak = 0;
        double area = Double.MIN_NORMAL;
        for (int j = 0; j < weights.length; j++) {
            peak = profile[first + j] > profile[first + peak] ? j : peak;
            area += weights[j] * profile[first + j];
        }
        double floor = FLOOR / dopplerWidth;
        distances[peak] = 0;
        for (int step = -1; step <= 1; step += 2) {
            for (int j = peak + step; j >= 0 && j < weights.length; j += step) {
                distances[j] = distances[j - step]
                        + FrequencyDiffusion.resistance(
                                wavelengths[j] - wavelengths[j - step],
                                dopplerWidth,
                                profile[first + j] / area + floor,
                                profile[first + j - step] / area + floor);
            }
        }
        double last = 0;
        for (int g = 0; g < fractions.length; g++) {
            double sum = 0;
            double moment = 0;
            for (int k : bands.get(g)) {
                double part = weights[k - first] * (profile[k] / area + floor);
                sum += part;
                moment += part * (folded ? Math.abs(distances[k - first]) / 2 : distances[k - first]);
            }
            fractions[g] = sum;
            if (g > 0) {
                diffusion.conductances[g - 1] = 1 / (Math.abs(moment / sum - last) + 1e-6);
            }
            last = moment / sum;
        }
        diffusion.factor(fractions);
        for (int h = 0; h < fractions.length; h++) {
            Arrays.fill(column, 0);
            column[h] = 1;
            diffusion.solve(column);
            for (int g = 0; g < fractions.length; g++) {
                moved[g][h] = fractions[g] * (column[g] - 1);
            }
        }
    }
}
