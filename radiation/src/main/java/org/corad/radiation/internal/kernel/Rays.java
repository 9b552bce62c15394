package org.corad.radiation.internal.kernel;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * Light of one direction and many wavelengths on its way out of a medium, integrated exactly through uniform cells and
 * with a linear source function between nodes. Unlike Feautrier's surface value, it stays right in thick outer cells.
 */
public final class Rays {
    private final DepthGrid grid;
    private final boolean leavesFirst;
    private final double cosine;
    private final double[] intensity;
    private final double[] lastOpacity;
    private final double[] lastEmissivity;
    private int steps;

    /** Starts the rays at the far side, with the radiation that enters there. */
    public Rays(DepthGrid grid, Side exit, double cosine, Boundary far, double[] wavelengths) {
        this.grid = grid;
        this.cosine = Require.inRange("direction cosine", Require.positive("direction cosine", cosine, ""), 0, 1, "");
        leavesFirst = exit == grid.firstSide();
        intensity = Arrays.stream(wavelengths)
                .map(wavelength -> entering(far, wavelength, cosine))
                .toArray();
        lastOpacity = new double[grid.hasNodes() ? intensity.length : 0];
        lastEmissivity = new double[lastOpacity.length];
    }

    /** Returns a boundary's intensity, checked. */
    public static double entering(Boundary boundary, double wavelength, double cosine) {
        return Require.nonNegative("entering intensity", boundary.intensity(wavelength, cosine), "");
    }

    /** Returns the point that the rays meet next. */
    public int next() {
        return leavesFirst ? grid.size() - 1 - steps : steps;
    }

    /** Carries the rays through the {@link #next} cell, or up to the next node. */
    public void advance(double[] opacity, double[] emissivity) {
        int point = next();
        steps++;
        if (!grid.hasNodes()) {
            double path = grid.width(point) / cosine;
            for (int k = 0; k < intensity.length; k++) {
                intensity[k] = through(intensity[k], opacity[k] * path, emissivity[k] * path);
            }
            return;
        }
        double halfPath = (leavesFirst ? grid.after(point) : grid.before(point)) / cosine;
        for (int k = 0; k < intensity.length; k++) {
            double depth = halfPath * (opacity[k] + lastOpacity[k]);
            double emission = halfPath * (emissivity[k] + lastEmissivity[k]);
            intensity[k] = through(intensity[k], depth, emission);
            if (depth > 1e-6) {
                // The source function runs from this node's value through the mean, but never below 0.
                double mean = emission / depth;
                double near = emissivity[k] < 2 * mean * opacity[k] ? emissivity[k] / opacity[k] : 2 * mean;
                intensity[k] += (near - mean) * tilt(depth);
            }
            lastOpacity[k] = opacity[k];
            lastEmissivity[k] = emissivity[k];
        }
    }

    /** Returns the intensities so far, not copied. */
    public double[] intensity() {
        return intensity;
    }

    private static double through(double entering, double depth, double emission) {
        if (depth < 0.01) {
            double mean = 1 - depth * (1 / 2.0 - depth * (1 / 6.0 - depth * (1 / 24.0 - depth * (1 / 120.0))));
            return entering * (1 - depth * mean) + emission * mean;
        }
        double transmitted = Math.exp(-depth);
        return entering * transmitted + emission * (1 - transmitted) / depth;
    }

    /** The integral of {@code (1 - 2t/depth) exp(-t)} over the step. */
    private static double tilt(double depth) {
        if (depth < 0.01) {
            return depth * depth * (1 / 6.0 - depth * (1 / 12.0 - depth / 40));
        }
        double transmitted = Math.exp(-depth);
        return 1 + transmitted - 2 * (1 - transmitted) / depth;
    }
}
