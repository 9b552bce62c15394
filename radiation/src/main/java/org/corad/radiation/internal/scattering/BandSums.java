package org.corad.radiation.internal.scattering;

import java.util.Arrays;
import org.corad.radiation.internal.numerics.BandDiffusion;
import org.corad.radiation.transfer.DepthGrid;

/** The opacities of one cell in bands of nodes, averaged with its present spectrum as the weight. */
public final class BandSums {
    private static final double FAINTEST = 1e-200;

    /** By band: the mean intensity, integrated over wavelength. */
    public final double[] intensity;

    /** By band, in 1/m: the whole opacity, one transition's part of it, and the harmonic mean that hinders diffusion. */
    public final double[] opacity;

    public final double[] ownOpacity;
    public final double[] transportOpacity;

    public BandSums(int bands) {
        intensity = new double[bands];
        opacity = new double[bands];
        ownOpacity = new double[bands];
        transportOpacity = new double[bands];
    }

    /** Fills one band from values by node. */
    public void sum(int band, int[] nodes, double[] weights, double[] meanIntensity, double[] whole, double[] own) {
        double sum = 0;
        double absorbed = 0;
        double ownAbsorbed = 0;
        double paths = 0;
        for (int k : nodes) {
            double weight = weights[k] * (meanIntensity[k] + FAINTEST);
            sum += weight;
            absorbed += weight * whole[k];
            ownAbsorbed += weight * own[k];
            paths += weight / (whole[k] + 1e-60);
        }
        intensity[band] = sum;
        opacity[band] = absorbed / sum;
        ownOpacity[band] = ownAbsorbed / sum;
        transportOpacity[band] = sum / paths;
    }

    /** Writes the resistances of all faces, from the sums of all cells. */
    public static void resist(BandSums[] cells, DepthGrid grid, double[][] resistances) {
        for (int face = 0; face <= cells.length; face++) {
            double[] row = resistances[face];
            Arrays.fill(row, face == 0 || face == cells.length ? BandDiffusion.BOUNDARY : 0);
            for (int cell = Math.max(0, face - 1); cell < Math.min(cells.length, face + 1); cell++) {
                double reach = cell < face ? grid.after(cell) : grid.before(cell);
                for (int g = 0; g < row.length; g++) {
                    row[g] += 3 * reach * cells[cell].transportOpacity[g];
                }
            }
        }
    }
}
