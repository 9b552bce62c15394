package org.corad.radiation.slab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.LineWindow;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * A transition whose photons scatter their way through a slab, with its wavelengths in bands of similar optical depth.
 *
 * @param lines the components of a window; empty for a continuum
 * @param lower the level that a continuum ionizes
 * @param bands the nodes of each band, the thickest first
 */
record BandedTransition(List<Line> lines, int lower, List<int[]> bands) {
    /** The optical depth from which a transition is taken. */
    private static final double THICK = 10;

    /** The largest ratio of optical depths within a band, at any height. */
    private static final double BAND = 6;

    /** Later lines of a series, and later series, lose their photons to other transitions before they get far. */
    private static final int LINES_A_SERIES = 2;

    private static final int MOST_LINES = 6;
    private static final int MOST_CONTINUA = 2;

    boolean isContinuum() {
        return lines.isEmpty();
    }

    /** Chooses them from a solved transfer. */
    static List<BandedTransition> of(GasTransfer transfer, DepthGrid depths) {
        Atom atom = transfer.optics().atom();
        SpectralGrid grid = transfer.optics().grid();
        double[][] whole = depthsFromTop(depths, grid, transfer::opacity);
        double[][] own = depthsFromTop(depths, grid, transfer::lineOpacity);
        double[] total = own[own.length - 1];
        ToDoubleFunction<LineWindow> depth = window ->
                Arrays.stream(total, window.first(), window.end()).max().orElseThrow();
        List<BandedTransition> chosen = new ArrayList<>();
        Map<Integer, Integer> series = new HashMap<>();
        for (LineWindow window : grid.windows().stream()
                .sorted(Comparator.comparingDouble(depth).reversed())
                .toList()) {
            int lower = window.lines().get(0).lower();
            if (depth.applyAsDouble(window) > THICK
                    && chosen.size() < MOST_LINES
                    && series.merge(atom.shell(lower), 1, Integer::sum) <= LINES_A_SERIES) {
                chosen.add(new BandedTransition(
                        window.lines(), lower, bands(IntStream.range(window.first(), window.end()), own, BAND)));
            }
        }
        for (int level = 0; level < Math.min(MOST_CONTINUA, atom.levelCount()); level++) {
            double from = level == 0 ? 0 : atom.edgeWavelength(level - 1);
            double to = atom.edgeWavelength(level);
            int[] nodes = IntStream.range(0, grid.size())
                    .filter(k -> grid.wavelength(k) > from && grid.wavelength(k) < to && total[k] == 0)
                    .toArray();
            if (nodes.length > 0 && whole[whole.length - 1][nodes[nodes.length - 1]] > THICK) {
                chosen.add(new BandedTransition(List.of(), level, bands(Arrays.stream(nodes), whole, Math.sqrt(BAND))));
            }
        }
        return chosen;
    }

    private static double[][] depthsFromTop(
            DepthGrid depths, SpectralGrid grid, BiConsumer<Integer, double[]> opacity) {
        double[][] sums = new double[depths.size()][grid.size()];
        for (int step = 0; step < sums.length; step++) {
            int point = depths.firstSide() == Side.HIGH ? step : sums.length - 1 - step;
            opacity.accept(point, sums[step]);
            for (int k = 0; k < grid.size(); k++) {
                sums[step][k] = sums[step][k] * depths.width(point) + (step == 0 ? 0 : sums[step - 1][k]);
            }
        }
        return sums;
    }

    private static List<int[]> bands(IntStream nodes, double[][] depths, double ratio) {
        int[] sorted = nodes.boxed()
                .sorted(Comparator.comparingDouble(k -> -Arrays.stream(depths)
                        .mapToDouble(row -> Math.log(row[k] + 1e-30))
                        .sum()))
                .mapToInt(k -> k)
                .toArray();
        List<int[]> bands = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= sorted.length; end++) {
            int thickest = sorted[first];
            int next = sorted[Math.min(end, sorted.length - 1)];
            if (end == sorted.length
                    || Arrays.stream(depths).anyMatch(row -> row[thickest] + 0.3 > ratio * (row[next] + 0.3))) {
                bands.add(Arrays.copyOfRange(sorted, first, end));
                first = end;
            }
        }
        return bands;
    }
}
