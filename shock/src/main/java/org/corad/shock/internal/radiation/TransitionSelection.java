package org.corad.shock.internal.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Line;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.internal.grid.CellGrid;

/** Finds the {@link ThickTransition}s of a transfer solution, from each wavelength's optical depth on both sides of the shock. */
public final class TransitionSelection {
    /** The largest ratio of optical depths within a band. */
    private static final double LINE_BAND = 20;

    /** The same in the thickest line, which converges last. */
    private static final double THICKEST_LINE_BAND = 4;

    /** A line joins from this optical depth, if it is among the thickest few. The local operator serves the rest. */
    private static final double THICK = 3;

    private static final int MOST_LINES = 6;

    private final double[] ahead;
    private final double[] behind;
    private final List<ThickTransition> transitions = new ArrayList<>();

    private TransitionSelection(SpectralGrid spectrum, CellGrid grid, GasTransfer transfer) {
        ahead = new double[spectrum.size()];
        behind = new double[spectrum.size()];
        double[] opacity = new double[spectrum.size()];
        for (int cell = 0; cell < grid.size(); cell++) {
            transfer.opacity(cell, opacity);
            double[] depth = cell < grid.shock() ? ahead : behind;
            double width = grid.width(cell);
            for (int k = 0; k < depth.length; k++) {
                depth[k] += width * opacity[k];
            }
        }
    }

    public static List<ThickTransition> of(Optics optics, CellGrid grid, GasTransfer transfer) {
        SpectralGrid spectrum = optics.grid();
        var selection = new TransitionSelection(spectrum, grid, transfer);
        double edge = optics.atom().edgeWavelength(0);
        int ionizing = (int) IntStream.range(0, spectrum.size())
                .filter(k -> spectrum.wavelength(k) < edge)
                .count();
        if (ionizing > 0) {
            selection.addContinuum(spectrum, ionizing, edge);
        }
        spectrum.windows().stream()
                .filter(window -> selection.depth(window) > THICK)
                .sorted(Comparator.comparingDouble(window -> -selection.depth(window)))
                .limit(MOST_LINES)
                .forEach(selection::addLine);
        return selection.transitions;
    }

    private double depth(LineWindow window) {
        return IntStream.range(window.first(), window.end())
                .mapToDouble(this::depth)
                .max()
                .orElse(0);
    }

    private double depth(int node) {
        return ahead[node] + behind[node];
    }

    /** Bands by photon energy, with which both the opacity and the heat per ionization change. */
    private void addContinuum(SpectralGrid spectrum, int nodes, double edge) {
        List<int[]> bands = new ArrayList<>();
        int end = nodes;
        for (double bound : new double[] {1.08, 1.25, 1.7, Double.POSITIVE_INFINITY}) {
            int first = end;
            while (first > 0 && edge / spectrum.wavelength(first - 1) < bound) {
                first--;
            }
            if (first < end) {
                bands.add(IntStream.range(first, end).toArray());
            }
            end = first;
        }
        add(List.of(), bands);
    }

    private void addLine(LineWindow window) {
        int[] nodes = IntStream.range(window.first(), window.end())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -depth(k)))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> bands = new ArrayList<>();
        double ratio = transitions.stream().allMatch(ThickTransition::isContinuum) ? THICKEST_LINE_BAND : LINE_BAND;
        int first = 0;
        for (int k = 1; k <= nodes.length; k++) {
            if (k == nodes.length
                    || differ(ahead, nodes[first], nodes[k], ratio)
                    || differ(behind, nodes[first], nodes[k], ratio)) {
                bands.add(Arrays.copyOfRange(nodes, first, k));
                first = k;
            }
        }
        add(window.lines(), bands);
    }

    private static boolean differ(double[] depth, int thicker, int thinner, double ratio) {
        return depth[thicker] + 0.3 > ratio * (depth[thinner] + 0.3);
    }

    private void add(List<Line> lines, List<int[]> bands) {
        transitions.add(new ThickTransition(
                lines,
                transitions.isEmpty()
                        ? 0
                        : transitions.get(transitions.size() - 1).endBand(),
                bands));
    }
}
