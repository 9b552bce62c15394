package org.corad.radiation.internal.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * Takes a ray's spectrum from the frame of one cell to that of the next. Each node stands for a bin as wide as its
 * weight, and the shifted bins are shared out by their overlaps, which conserves energy and keeps a flat spectrum flat.
 * What enters at a window's end has the intensity of that end. One thread owns it.
 */
final class DopplerShift {
    private final Columns windows;

    /** By lane: the bin's width over the wavelength of its window. */
    private final double[] widths;

    /** By lane: the inverse of that, but 0 at the end of a window that has no neighbour to the blue, or to the red. */
    private final double[] fromBlue;

    private final double[] fromRed;

    /** By window, in m. */
    private final double[] centres;

    private final double[] old;
    private final double narrowest;

    /** Takes the narrowest bin of all the windows that are solved, so that no result depends on how they are grouped. */
    DopplerShift(Columns windows, double[] wavelengths, double[] weights, double narrowest) {
        this.windows = windows;
        this.narrowest = narrowest;
        widths = new double[windows.lanes];
        fromBlue = new double[windows.lanes];
        fromRed = new double[windows.lanes];
        old = new double[windows.lanes];
        centres = windows.ranges.stream()
                .mapToDouble(window -> centre(window, wavelengths))
                .toArray();
        int lane = 0;
        for (Columns.Range window : windows.ranges) {
            for (int k = window.first(); k < window.end(); k++, lane++) {
                widths[lane] = weights[k] / centre(window, wavelengths);
                fromBlue[lane] = k == window.first() ? 0 : 1 / widths[lane];
                fromRed[lane] = k == window.end() - 1 ? 0 : 1 / widths[lane];
            }
        }
    }

    /** The least width of a bin, over its wavelength. */
    static double narrowest(List<Columns.Range> windows, double[] wavelengths, double[] weights) {
        return windows.stream()
                .mapToDouble(window -> Arrays.stream(weights, window.first(), window.end())
                                .min()
                                .orElseThrow()
                        / centre(window, wavelengths))
                .min()
                .orElse(0);
    }

    private static double centre(Columns.Range window, double[] wavelengths) {
        return wavelengths[(window.first() + window.end()) / 2];
    }

    /**
     * Shifts a ray by Δλ/λ.
     *
     * @param lost by window, gains the flux in W/m² that the shift takes out of it
     */
    void apply(Ray ray, double redshift, double[] lost) {
        double[] intensity = ray.intensity;
        double size = Math.abs(redshift);
        int step = redshift > 0 ? 1 : -1;
        double toFlux = 4 * Math.PI * ray.weight * ray.cosine;
        if (size > narrowest) {
            System.arraycopy(intensity, 0, old, 0, old.length);
        }
        for (int w = 0, at = 0;
                w < centres.length;
                at += windows.ranges.get(w++).size()) {
            int count = windows.ranges.get(w).size();
            int entry = step > 0 ? at : at + count - 1;
            double loss = size > narrowest
                    ? overlap(intensity, entry, step, count, size)
                    : size * (intensity[entry + step * (count - 1)] - intensity[entry]);
            lost[w] += toFlux * centres[w] * loss;
        }
        double[] rates = step > 0 ? fromBlue : fromRed;
        if (size <= narrowest) {
            System.arraycopy(intensity, step > 0 ? 0 : 1, old, step > 0 ? 1 : 0, old.length - 1);
            takeFromNeighbours(size, rates, old, intensity);
        }
        keepUnshifted(size, rates, ray.returned);
    }

    private static void takeFromNeighbours(double size, double[] rates, double[] neighbours, double[] intensity) {
        for (int k = 0; k < intensity.length; k++) {
            intensity[k] += size * rates[k] * (neighbours[k] - intensity[k]);
        }
    }

    private static void keepUnshifted(double size, double[] rates, double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= Math.max(0, 1 - size * rates[k]);
        }
    }

    /** Fills a window's bins in the order of the shift, from the inflow and then the old bins, and returns the loss. */
    private double overlap(double[] intensity, int entry, int step, int count, double size) {
        int end = entry + step * count;
        int source = entry;
        double left = widths[source] + size;
        double loss = 0;
        for (int bin = entry; bin != end; bin += step) {
            double wanted = widths[bin];
            double sum = 0;
            while (left < wanted && source + step != end) {
                sum += left * old[source];
                wanted -= left;
                source += step;
                left = widths[source];
            }
            left -= wanted;
            sum += wanted * old[source];
            intensity[bin] = sum / widths[bin];
            loss += widths[bin] * old[bin] - sum;
        }
        return loss;
    }
}
