package org.corad.radiation.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * @param ions the optics of the ion that has each transferred line
 * @param min the shortest wavelength of the finely sampled part, in m
 * @param max its longest
 * @param farMin where the far blue wing starts, which a few nodes cover; {@code min} if there is none
 * @param farMax where the far red wing ends
 */
public record WindowPlan(
        List<Line> lines, Map<Line, Optics> ions, double min, double max, double farMin, double farMax) {
    /** The reach of the far wings, over the wavelength. A thick line's flux converges only as its inverse. */
    private static final double FAR_REACH = 0.1;

    /** The far wings take their nodes from the rest of the window, as long as that keeps this many. */
    private static final int FEWEST_TO_SPARE = 21;

    /** Nodes are laid for gas at this temperature in K; they serve from a tenth of it to ten times it. */
    private static final double CORE_TEMPERATURE = 1e4;

    /** Returns disjoint windows that stay inside the range, and stop at any edge that is clear of their cores. */
    public static List<WindowPlan> of(Optics optics, List<Double> edges) {
        List<WindowPlan> plans = new ArrayList<>();
        Map<Line, Optics> ions = new LinkedHashMap<>();
        optics.ions().forEach(ion -> ion.transferredLines().forEach(line -> ions.putIfAbsent(line, ion)));
        List<Line> sorted = new ArrayList<>(ions.keySet());
        sorted.sort(Comparator.comparingDouble(Line::wavelength));
        for (Line line : sorted) {
            Optics ion = Objects.requireNonNull(ions.get(line));
            double centre = line.wavelength();
            double min = Math.max(optics.minWavelength(), centre - halfWidth(ion, line));
            double max = Math.min(optics.maxWavelength(), centre + halfWidth(ion, line));
            double clearance = 3 * core(ion.atom(), line);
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
            plans.add(new WindowPlan(members, ions, min, max, min, max));
        }
        List<Double> stops = new ArrayList<>(edges);
        stops.addAll(optics.extraEdges());
        stops.addAll(List.of(optics.minWavelength(), optics.maxWavelength()));
        for (int w = 1; w < plans.size(); w++) {
            stops.add((plans.get(w - 1).max + plans.get(w).min) / 2);
        }
        return plans.stream().map(plan -> plan.withFarWings(stops)).toList();
    }

    private WindowPlan withFarWings(List<Double> stops) {
        if (lines.stream().anyMatch(line -> ion(line).fixedHalfWidth(line).isPresent())) {
            return this;
        }
        double blue = FAR_REACH * min;
        double red = blue;
        for (double stop : stops) {
            blue = stop <= min ? Math.min(blue, min - stop) : blue;
            red = stop >= max ? Math.min(red, stop - max) : red;
        }
        if (blue < 3 * red && red < 3 * blue) {
            // A symmetric window needs its profile at only half its nodes.
            blue = Math.min(blue, red);
            red = blue;
        }
        double least = 1e-9 * min;
        return new WindowPlan(
                lines, ions, min, max, blue > least ? min - blue + least : min, red > least ? max + red - least : max);
    }

    private Optics ion(Line line) {
        return Objects.requireNonNull(ions.get(line));
    }

    /** The distance in m at which a line's Gaussian falls by a factor e, in gas at the core temperature. */
    public static double core(Atom atom, Line line) {
        return Math.sqrt(2) * LineWidths.dopplerSigma(atom, line, CORE_TEMPERATURE);
    }

    public static double standardHalfWidth(Line line) {
        double wavelength = line.wavelength();
        return wavelength < 200e-9 ? 0.5e-9 : Math.max(1e-9, 5e-4 * wavelength);
    }

    private static double halfWidth(Optics optics, Line line) {
        return optics.fixedHalfWidth(line).orElse(standardHalfWidth(line));
    }

    /** Returns the nodes: as many as asked for a lone line, and more where components lie apart. */
    public List<Quadrature> nodes(Optics optics) {
        Quadrature blue = farWing(optics, lines.get(0).wavelength(), farMin, min);
        Quadrature red = farWing(optics, lines.get(lines.size() - 1).wavelength(), max, farMax);
        return List.of(blue, nearNodes(optics, blue.nodes.length + red.nodes.length), red);
    }

    /** Gauss-Legendre nodes in the logarithm of the distance from a centre. */
    private static Quadrature farWing(Optics optics, double centre, double from, double to) {
        double start = Math.log(Math.abs(from - centre));
        double end = Math.log(Math.abs(to - centre));
        double density = optics.refinement() * optics.nodesPerLine() / 51;
        int count = from == to ? 0 : (int) Math.max(2, Math.rint(density * Math.abs(end - start)));
        Quadrature rule = Quadrature.gaussLegendre(count, start, end);
        for (int k = 0; k < count; k++) {
            double distance = Math.exp(rule.nodes[k]);
            rule.nodes[k] = centre + Math.copySign(distance, from - centre);
            rule.weights[k] = Math.abs(rule.weights[k]) * distance;
        }
        double total = Arrays.stream(rule.weights).sum();
        Arrays.setAll(rule.weights, k -> rule.weights[k] * (to - from) / total);
        return rule;
    }

    private Quadrature nearNodes(Optics optics, int farNodes) {
        Line narrowest = Collections.max(
                lines,
                Comparator.comparingDouble(line -> ion(line).atom().element().mass()));
        double core = core(ion(narrowest).atom(), narrowest);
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
        double lone = 2 * FastMath.asinh(halfWidth(ion(narrowest), narrowest) / core);
        double perLine = Math.max(5, Math.rint(optics.nodesPerLine() * optics.refinement()));
        int all = (int) Math.rint(perLine * Math.max(1, length / lone));
        int count = Math.max(Math.min(all, FEWEST_TO_SPARE), all - farNodes);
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
