package org.corad.examples.shock.plots;

import java.util.Arrays;
import java.util.TreeMap;
import org.corad.radiation.LineWindow;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.ShockResult;

/**
 * The mean intensity at one place, as a curve. A line ends at the edge of its window, so the continuum is carried up to
 * that edge: joining the line's last node to the next, distant one would draw a false triangle under it.
 *
 * @param nanometres the wavelengths, ascending
 * @param intensities in W/(m³ sr)
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record MeanSpectrum(double[] nanometres, double[] intensities) {
    public static MeanSpectrum at(ShockResult result, double x) {
        SpectralGrid grid = result.spectralGrid();
        double[] atNodes = result.meanIntensityAt(x);
        var points = new TreeMap<Double, Double>();
        boolean[] inWindow = new boolean[grid.size()];
        grid.windows().forEach(window -> Arrays.fill(inWindow, window.first(), window.end(), true));
        for (int k = 0; k < atNodes.length; k++) {
            points.put(grid.wavelength(k), atNodes[k]);
        }
        for (LineWindow window : grid.windows()) {
            if (window.first() > 0 && !inWindow[window.first() - 1]) {
                points.put(window.minWavelength(), atNodes[window.first() - 1]);
            }
            if (window.end() < grid.size() && !inWindow[window.end()]) {
                points.put(window.maxWavelength(), atNodes[window.end()]);
            }
        }
        return new MeanSpectrum(
                points.keySet().stream().mapToDouble(metres -> 1e9 * metres).toArray(),
                points.values().stream().mapToDouble(value -> value).toArray());
    }
}
