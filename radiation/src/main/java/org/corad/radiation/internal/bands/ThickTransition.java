package org.corad.radiation.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.internal.RowSums;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.LineWindow;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.grid.WindowPlan;

/**
 * A transition of the main atom that is thick enough for its radiation to be solved together with the gas, with its
 * wavelengths sorted into a few bands of similar optical depth.
 *
 * @param lines the components of a line's window; empty for a continuum
 * @param lower the level that absorbs
 * @param firstBand the index of the first band, among those of all transitions
 * @param bands for each band, its nodes in the spectral grid
 */
public record ThickTransition(List<Line> lines, int lower, int firstBand, List<int[]> bands) {

    /** A line joins from this optical depth, if it is among the thickest few. The local operator serves the rest. */
    private static final double THICK = 3;

    /**
     * How much is solved in bands.
     *
     * @param continua how many of the lowest levels' continua
     * @param lines how many lines
     * @param linesASeries how many of them may share a lower shell
     * @param thickestRatio the largest ratio of optical depths within a band of the thickest line, which converges last
     * @param ratio the same for the other lines
     */
    public record Banding(int continua, int lines, int linesASeries, double thickestRatio, double ratio) {}

    /**
     * Chooses the continua of some of the lowest levels, and then the thickest lines, from a solved transfer.
     *
     * @param widths by cell, in m
     * @param layers by cell, the index of its layer: the wavelengths of a band have a similar depth in each layer
     */
    public static List<ThickTransition> select(
            GasTransfer transfer, IntToDoubleFunction widths, IntUnaryOperator layers, Banding banding) {
        SpectralGrid grid = transfer.optics().grid();
        int count = IntStream.range(0, transfer.cellCount()).map(layers).max().orElseThrow() + 1;
        double[][] depths = new double[count][grid.size()];
        double[] total = new double[grid.size()];
        double[] opacity = new double[grid.size()];
        for (int cell = 0; cell < transfer.cellCount(); cell++) {
            transfer.opacity(cell, opacity);
            RowSums.add(widths.applyAsDouble(cell), opacity, depths[layers.applyAsInt(cell)]);
            RowSums.add(widths.applyAsDouble(cell), opacity, total);
        }
        List<ThickTransition> chosen = new ArrayList<>();
        Atom atom = transfer.optics().atom();
        for (int level = 0; level < Math.min(banding.continua, atom.levelCount()); level++) {
            double shortest = level == 0 ? 0 : atom.edgeWavelength(level - 1);
            chosen.add(new ThickTransition(
                    List.of(), level, bandCount(chosen), continuumBands(grid, shortest, atom.edgeWavelength(level))));
        }
        chosen.removeIf(continuum -> continuum.bands.isEmpty());
        ToDoubleFunction<LineWindow> depth = window ->
                Arrays.stream(total, window.first(), window.end()).max().orElse(0);
        List<Line> transferred = transfer.optics().transferredLines();
        Map<Integer, Integer> series = new HashMap<>();
        int lines = 0;
        for (LineWindow window : grid.windows().stream()
                .sorted(Comparator.comparingDouble(depth).reversed())
                .toList()) {
            List<Line> own =
                    window.lines().stream().filter(transferred::contains).toList();
            if (!own.isEmpty()
                    && (transfer.optics().reducedSpectrum().isEmpty() || overlap(atom, own))
                    && depth.applyAsDouble(window) > THICK
                    && lines < banding.lines
                    && series.merge(atom.shell(own.get(0).lower()), 1, Integer::sum) <= banding.linesASeries) {
                List<int[]> bands =
                        lineBands(window, total, depths, lines++ == 0 ? banding.thickestRatio : banding.ratio);
                chosen.add(new ThickTransition(own, own.get(0).lower(), bandCount(chosen), bands));
            }
        }
        return chosen;
    }

    /** The bands share a window's photons among its lines by their strengths, which a few nodes do only if the lines overlap. */
    private static boolean overlap(Atom atom, List<Line> lines) {
        return lines.get(lines.size() - 1).wavelength() - lines.get(0).wavelength()
                < WindowPlan.core(atom, lines.get(0));
    }

    /** Bands by photon energy, with which both the opacity and the heat per ionization change. */
    private static List<int[]> continuumBands(SpectralGrid grid, double shortest, double edge) {
        double[] bounds = {edge, edge / 1.08, edge / 1.25, edge / 1.7, 0};
        return IntStream.range(1, bounds.length)
                .mapToObj(b -> IntStream.range(0, grid.size())
                        .filter(k -> grid.wavelength(k) < bounds[b - 1]
                                && grid.wavelength(k) >= Math.max(shortest, bounds[b]))
                        .filter(k -> grid.windows().stream().noneMatch(line -> k >= line.first() && k < line.end()))
                        .toArray())
                .filter(band -> band.length > 0)
                .toList();
    }

    /** From the core outwards. */
    private static List<int[]> lineBands(LineWindow window, double[] total, double[][] depths, double ratio) {
        int[] nodes = IntStream.range(window.first(), window.end())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -total[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> bands = new ArrayList<>();
        for (int first = 0, end = 1; end <= nodes.length; end++) {
            int thickest = nodes[first];
            int next = nodes[Math.min(end, nodes.length - 1)];
            if (end == nodes.length
                    || Arrays.stream(depths).anyMatch(layer -> layer[thickest] + 0.3 > ratio * (layer[next] + 0.3))) {
                bands.add(Arrays.copyOfRange(nodes, first, end));
                first = end;
            }
        }
        return bands;
    }

    public static int bandCount(List<ThickTransition> transitions) {
        return transitions.stream().mapToInt(each -> each.bands.size()).sum();
    }

    public boolean isContinuum() {
        return lines.isEmpty();
    }

    /** The energy in J of a line's photons, averaged over its components. */
    public double meanEnergy(Atom atom) {
        double sum = 0;
        double total = 0;
        for (Line line : lines) {
            double strength = line.einsteinA() * atom.weight(line.upper());
            sum += strength * line.energy();
            total += strength;
        }
        return sum / total;
    }

    public int endBand() {
        return firstBand + bands.size();
    }
}
