package org.corad.radiation.internal.grid;

import static org.corad.core.Constants.HC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.radiation.LineWindow;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.numerics.Quadrature;

/** Lays out a spectral grid. */
public final class GridPlan {
    /** The standard range ends here, in m. */
    public static final double LONGEST = 300e-6;

    /** The first panel above an edge spans this fraction of the ionization energy: about 2 kT at 5000 K in hydrogen. */
    private static final double FIRST_PANEL = 0.06;

    private static final double MAX_PANEL_RATIO = 2.5;

    private final Optics optics;
    private final List<Quadrature> pieces = new ArrayList<>();
    private final List<LineWindow> windows = new ArrayList<>();

    private final List<WindowPlan> pending;
    private double reached;
    private int size;

    private GridPlan(Optics optics, List<Double> edges) {
        this.optics = optics;
        pending = WindowPlan.of(optics, edges);
        reached = optics.minWavelength();
    }

    public static GridPlan of(Optics optics) {
        List<Double> edges = new ArrayList<>();
        optics.ions().stream()
                .filter(ion -> !ion.isAbsorbingOnly())
                .forEach(ion -> edges.addAll(edges(optics, ion.atom())));
        var plan = new GridPlan(optics, edges);
        double from = optics.minWavelength();
        optics.extraEdges().stream()
                .filter(edge -> edge > optics.minWavelength() && edge < optics.maxWavelength())
                .forEach(edges::add);
        edges.sort(null);
        edges.add(optics.maxWavelength());
        for (double edge : edges) {
            plan.panels(from, edge, FIRST_PANEL * optics.atom().ionizationEnergy());
            from = edge;
        }
        return plan;
    }

    /** Where the standard range begins, in m. */
    public static double shortest(Atom atom) {
        return atom.edgeWavelength(0) / 9;
    }

    public double[] wavelengths() {
        return pieces.stream().flatMapToDouble(p -> Arrays.stream(p.nodes)).toArray();
    }

    public double[] weights() {
        return pieces.stream().flatMapToDouble(p -> Arrays.stream(p.weights)).toArray();
    }

    public List<LineWindow> windows() {
        return windows;
    }

    /** The edges that end a panel: all of the first few, and of the crowded higher ones only some. */
    private static List<Double> edges(Optics optics, Atom atom) {
        List<Double> edges = new ArrayList<>();
        double before = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            double edge = atom.edgeWavelength(level);
            double spacing = edges.size() < 2 + 12 * optics.refinement() ? 0.005 : 0.25 / optics.refinement();
            if (edge > optics.minWavelength() && edge < optics.maxWavelength() && edge > before * (1 + spacing)) {
                edges.add(edge);
                before = edge;
            }
        }
        return edges;
    }

    /** Covers an interval with panels that triple in photon energy away from its red end, where emission peaks. */
    private void panels(double from, double to, double energyStep) {
        double start = Math.max(HC / (HC / to + energyStep), to / MAX_PANEL_RATIO);
        if (start > from + 0.1 * (to - start)) {
            panels(from, start, 3 * energyStep);
        }
        while (windows.size() < pending.size() && pending.get(windows.size()).farMin() < to) {
            WindowPlan window = pending.get(windows.size());
            panel(window.farMin(), energyStep);
            int first = size;
            window.nodes(optics).forEach(piece -> add(piece, window.farMax()));
            windows.add(new LineWindow(window.lines(), first, size, window.farMin(), window.farMax()));
        }
        panel(to, energyStep);
    }

    private void panel(double to, double energyStep) {
        if (to <= reached * (1 + 1e-12)) {
            return;
        }
        double fraction =
                Math.max((HC / reached - HC / to) / energyStep, Math.log(to / reached) / Math.log(MAX_PANEL_RATIO));
        int count = (int) Math.max(
                fraction > 0.3 ? 2 : 1, Math.rint(optics.refinement() * (2 + 3 * Math.min(1, fraction))));
        add(Quadrature.gaussLegendre(count, reached, to), to);
    }

    private void add(Quadrature piece, double to) {
        pieces.add(piece);
        size += piece.nodes.length;
        reached = to;
    }
}
