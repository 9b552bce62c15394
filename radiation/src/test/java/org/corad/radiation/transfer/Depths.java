package org.corad.radiation.transfer;

import java.util.Arrays;

/** Reads a solution between its depths. */
public final class Depths {
    private Depths() {}

    /** Interpolates as a power law; the first depth is 0 and must be met exactly. */
    public static double interpolate(double[] depths, double[] values, double depth) {
        int found = Arrays.binarySearch(depths, depth);
        if (found >= 0) {
            return values[found];
        }
        int k = Math.min(depths.length - 1, -found - 1);
        double fraction = Math.log(depth / depths[k - 1]) / Math.log(depths[k] / depths[k - 1]);
        return values[k - 1] * Math.pow(values[k] / values[k - 1], fraction);
    }
}
