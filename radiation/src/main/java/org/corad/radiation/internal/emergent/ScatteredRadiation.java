package org.corad.radiation.internal.emergent;

import static org.corad.core.Constants.HC;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.light.Planck;
import org.corad.radiation.ExtraContinuum;
import org.corad.radiation.LineWindow;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.internal.table.ScatteringTable;

/** What the scattering of a solved gas emits, on any wavelengths: its lines' redistribution, and its continuum. */
public final class ScatteredRadiation {
    private final OpticsTables tables;
    private final double[][] ratios;
    private final double[][] intensities;

    /**
     * Takes values by point and node, in the frame of the gas.
     *
     * @param ratios of the lines' emission to that of complete redistribution; empty if nothing is redistributed
     * @param intensities the mean intensity; empty if the continuum is not scattered
     */
    public ScatteredRadiation(OpticsTables tables, double[][] ratios, double[][] intensities) {
        this.tables = tables;
        this.ratios = ratios;
        this.intensities = intensities;
    }

    /** A point's ratio against wavelength. It is linear between the nodes of a window, and constant beyond them. */
    DoubleUnaryOperator emissionRatio(int point) {
        return wavelength -> {
            for (LineWindow window : tables.redistributed) {
                if (wavelength >= window.minWavelength() && wavelength <= window.maxWavelength()) {
                    int found = Arrays.binarySearch(tables.wavelengths, window.first(), window.end(), wavelength);
                    int above =
                            Math.max(window.first() + 1, Math.min(window.end() - 1, found < 0 ? -found - 1 : found));
                    double place = place(wavelength, above - 1, above);
                    return (1 - place) * ratios[point][above - 1] + place * ratios[point][above];
                }
            }
            return 1;
        };
    }

    /** The scattered continuum on ascending wavelengths, as it is with the lines of only some windows. */
    ExtraContinuum.Sampled continuum(double[] wavelengths, List<LineWindow> windows, Gas gas) {
        if (intensities.length == 0) {
            return ExtraContinuum.none().on(wavelengths);
        }
        var table = new ScatteringTable(tables.optics, wavelengths);
        double[] edges = tables.edges().toArray();
        int[][] brackets = Arrays.stream(wavelengths)
                .mapToObj(wavelength -> bracket(wavelength, windows, edges))
                .toArray(int[][]::new);
        double[] scattering = new double[wavelengths.length];
        return (point, opacity, emissivity) -> {
            table.opacity(gas.populations[0], gas.electronDensity, scattering);
            double[] atNodes = intensities[point];
            double below = 0;
            double above = 0;
            for (int k = 0; k < wavelengths.length; k++) {
                int[] bracket = brackets[k];
                if (k == 0 || !Arrays.equals(bracket, brackets[k - 1])) {
                    below = tables.continuum().thermalEnergy(bracket[0], atNodes[bracket[0]]);
                    above = tables.continuum().thermalEnergy(bracket[1], atNodes[bracket[1]]);
                }
                opacity[k] += scattering[k];
                emissivity[k] += scattering[k] * intensity(wavelengths[k], bracket, below, above);
            }
        };
    }

    /** The nearest node on each side that no edge hides and no line of another wavelength fills; one twice if need be. */
    private int[] bracket(double wavelength, List<LineWindow> seen, double[] edges) {
        double[] nodes = tables.wavelengths;
        List<LineWindow> own = seen.stream()
                .filter(window -> wavelength >= window.minWavelength() && wavelength <= window.maxWavelength())
                .toList();
        int found = Arrays.binarySearch(nodes, wavelength);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        while (below >= 0 && isInAnotherLine(below, own)) {
            below--;
        }
        while (above < nodes.length && isInAnotherLine(above, own)) {
            above++;
        }
        boolean hasBelow = below >= 0 && !hasEdge(edges, nodes[below], wavelength);
        boolean hasAbove = above < nodes.length && !hasEdge(edges, wavelength, nodes[above]);
        if (hasBelow != hasAbove) {
            return hasBelow ? new int[] {below, below} : new int[] {above, above};
        }
        return new int[] {Math.max(0, below), Math.min(nodes.length - 1, above)};
    }

    private boolean isInAnotherLine(int node, List<LineWindow> own) {
        ContinuumTable table = tables.continuum();
        return table.centralBand[node] == table.band[node]
                && own.stream().noneMatch(window -> node >= window.first() && node < window.end());
    }

    private static boolean hasEdge(double[] edges, double from, double to) {
        return Arrays.stream(edges).anyMatch(edge -> edge > from && edge < to);
    }

    /** From the radiation's kT in J at a bracket's nodes, which is smooth where the intensity itself spans decades. */
    private double intensity(double wavelength, int[] bracket, double below, double above) {
        double place = bracket[0] == bracket[1] ? 0 : place(wavelength, bracket[0], bracket[1]);
        double kT = (1 - place) * below + place * above;
        return Planck.intensityPerOccupation(wavelength) / Math.expm1(HC / wavelength / kT);
    }

    private double place(double wavelength, int below, int above) {
        double[] nodes = tables.wavelengths;
        return Math.max(0, Math.min(1, (wavelength - nodes[below]) / (nodes[above] - nodes[below])));
    }
}
