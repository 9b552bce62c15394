package org.corad.radiation.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.radiation.LineNodes;
import org.corad.radiation.Optics;
import org.corad.radiation.internal.numerics.Quadrature;
import org.corad.radiation.line.LineWidths;
import org.hipparchus.util.FastMath;

/**
 * Where a window lies and how its nodes are spread.
 *
 * @param lines the components, in order of wavelength
 * @param min the shortest wavelength, in m
 * @param max the longest
 */
public record WindowPlan(List<Line> lines, double min, double max) {
    /** Nodes are laid for gas at this temperature in K; they serve from a tenth of it to ten times it. */
    private static final double CORE_TEMPERATURE = 1e4;

    /** Returns disjoint windows that stay inside the range, and stop at any edge that is clear of their cores. */
    public static List<WindowPlan> of(Optics optics, List<Double> edges) {
        List<WindowPlan> plans = new ArrayList<>();
        List<Line> sorted = new ArrayList<>(optics.transferredLines());
        sorted.sort(Comparator.comparingDouble(Line::wavelength));
        for (Line line : sorted) {
            double centre = line.wavelength();
            double min = Math.max(optics.minWavelength(), centre - halfWidth(optics, line));
            double max = Math.min(optics.maxWavelength(), centre + halfWidth(optics, line));
            double clearance = 3 * core(optics.atom(), line);
            for (double edge : edges) {
                min = edge < centre - clearance ? Math.max(min, edge) : min;
                max = edge > centre + clearance ? Math.min(max, edge) : max;
            }
            List<Line> members = new ArrayList<>(List.of(line));
            while (!plans.isEmpty() && plans.get(plans.size() - 1).max > min) {
                WindowPlan before = plans.remove(plans.size() - 1);
                members.addAll(0, before.lines);
                min = Math.min(min, before.min);
                max = Math.max(max, before.max);
            }
            plans.add(new WindowPlan(members, min, max));
        }
        return plans;
    }

    /** The distance in m at which a line's Gaussian falls by a factor e, in gas at the core temperature. */
    public static double core(Atom atom, Line line) {
        return Math.sqrt(2) * LineWidths.dopplerSigma(atom, line, CORE_TEMPERATURE);
    }

    private static double halfWidth(Optics optics, Line line) {
        double wavelength = line.wavelength();
        return optics.windowScale() * (wavelength < 200e-9 ? 0.5e-9 : Math.max(1e-9, 5e-4 * wavelength));
    }

    /** Returns the nodes: as many as asked for a lone line, and more where components lie apart. */
    public Quadrature nodes(Optics optics) {
        double core = core(optics.atom(), lines.get(0));
        // The coordinate u has du = dλ/√(core² + d²), with d the distance to the nearest centre.
        double[] centres = new double[lines.size()];
        double[] ends = new double[lines.size()];
        double length = 0;
        for (int c = 0; c < centres.length; c++) {
            double centre = lines.get(c).wavelength();
            double below = c == 0 ? min : (lines.get(c - 1).wavelength() + centre) / 2;
            double above = c == centres.length - 1 ? max : (lines.get(c + 1).wavelength() + centre) / 2;
            centres[c] = length + FastMath.asinh((centre - below) / core);
            length = centres[c] + FastMath.asinh((above - centre) / core);
            ends[c] = length;
        }
        double lone = 2 * FastMath.asinh(halfWidth(optics, lines.get(0)) / core);
        double perLine = Math.max(5, Math.rint(optics.nodesPerLine() * optics.refinement()));
        int count = (int) Math.rint(perLine * Math.max(1, length / lone));
        if (optics.lineNodes() == LineNodes.GAUSS_LEGENDRE) {
            return Quadrature.gaussLegendre(count, min, max);
        }
        var rule = new Quadrature(count);
        double step = length / count;
        int c = 0;
        for (int k = 0; k < count; k++) {
            double u = (k + 0.5) * step;
            while (u > ends[c]) {
                c++;
            }
            boolean uniform = optics.lineNodes() == LineNodes.UNIFORM;
            rule.nodes[k] = uniform
                    ? min + u / length * (max - min)
                    : lines.get(c).wavelength() + core * Math.sinh(u - centres[c]);
            rule.weights[k] = uniform ? (max - min) / count : core * step * Math.cosh(u - centres[c]);
        }
        // The midpoint rule errs only at the window's ends, so they make up its width; the core stays exact.
        double outer = rule.weights[0] + rule.weights[count - 1];
        double total = Arrays.stream(rule.weights).sum();
        double scale = 1 + (max - min - total) / outer;
        if (scale > 0.5) {
            rule.weights[0] *= scale;
            rule.weights[count - 1] *= scale;
        } else {
            Arrays.setAll(rule.weights, k -> rule.weights[k] * (max - min) / total);
        }
        return rule;
    }
}
