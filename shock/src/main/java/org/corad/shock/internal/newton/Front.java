package org.corad.shock.internal.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.grid.CellGrid;

/**
 * A layer in which the gas changes within a few cells, at a distance from the shock that the radiation decides: the
 * ionization avalanche, or the edge of a fully ionized zone.
 *
 * <p>No linear step can carry such a front across a cell. So its cells move with it instead: the Newton step gets one
 * more unknown, how far the zone between shock and front stretches, and one more equation, that the front keeps its
 * place among the cells.
 */
final class Front {
    /** A zone counts as fully ionized below this fraction of atoms. */
    private static final double IONIZED = 0.03;

    /** The shifts that a linear step is trusted with, as fractions of the zone's length. */
    private static final double MOST_GROWTH = 0.7;

    private static final double MOST_GROWTH_AHEAD = 1.5;
    private static final double MOST_SHRINKING = 0.35;

    /** By cell, the relative change of its width when the zone doubles. The cells far out make up for it. */
    final double[] stretch;

    /** By cell, how far it moves with the front without stretching, from 0 to 1. */
    final double[] body;

    /** By cell, its part in the front. */
    private final double[] weights;

    /** The unknown whose value marks the front. It grows away from the shock. */
    private final int marker;

    private final double mostGrowth;
    private final boolean ahead;

    private final Mark mark;

    /** The length in m of the zone that stretches, and the largest shift that the cells beyond have room for. */
    private final double zone;

    private final double room;

    /** The front stands where a quantity first reaches a level, from a cell on. */
    record Mark(int first, ToDoubleFunction<double[]> quantity, double level) {
        boolean isReached(FlowField field, int cell) {
            return cell >= first && quantity.applyAsDouble(field.unknowns[cell]) >= level;
        }

        /** In m, for a front behind the shock; NaN unless it lies between two cells before {@code end}. */
        double position(FlowField field, int end) {
            int cell = IntStream.range(first, end)
                    .filter(c -> isReached(field, c))
                    .findFirst()
                    .orElse(first);
            if (cell == first) {
                return Double.NaN;
            }
            double before = quantity.applyAsDouble(field.unknowns[cell - 1]);
            double place = Math.log(level / before) / Math.log(quantity.applyAsDouble(field.unknowns[cell]) / before);
            CellGrid grid = field.grid();
            return grid.centre(cell - 1) + place * (grid.centre(cell) - grid.centre(cell - 1));
        }
    }

    /** The cells on one side, from the shock outwards. */
    private record Side(FlowField field, int first, int direction, int count) {
        int cell(int k) {
            return first + direction * k;
        }

        double[] values(int unknown) {
            double[] values = new double[count];
            Arrays.setAll(values, k -> field.unknowns[cell(k)][unknown]);
            return values;
        }
    }

    /**
     * Makes the front that begins at a side's cell number {@code edge}.
     *
     * @param calm by that number, how freely a cell of the zone may stretch, from 0 to 1
     * @param steep by that number, the cell's weight in the front
     */
    private Front(Side side, int edge, int marker, Mark mark, IntToDoubleFunction calm, IntToDoubleFunction steep) {
        this.mark = mark;
        this.marker = marker;
        ahead = side.direction() < 0;
        CellGrid grid = side.field().grid();
        stretch = new double[grid.size()];
        body = new double[grid.size()];
        weights = new double[grid.size()];
        double position = Math.abs(grid.centre(side.cell(edge)));
        double length = Math.abs(grid.centre(side.cell(side.count() - 1)));
        double zone = 0;
        double beyond = 0;
        for (int k = 0; k < side.count(); k++) {
            int cell = side.cell(k);
            double distance = Math.abs(grid.centre(cell));
            if (k < edge) {
                stretch[cell] = Math.min(1, 10 * distance / position) * calm.applyAsDouble(k);
                zone += stretch[cell] * grid.width(cell);
            } else {
                stretch[cell] = -Math.min(1, 5 * (distance - position) / (length - position));
                beyond -= stretch[cell] * grid.width(cell);
            }
            body[cell] = k < edge ? 1 - calm.applyAsDouble(k) : 1;
            weights[cell] = steep.applyAsDouble(k);
        }
        for (int cell = 0; cell < stretch.length; cell++) {
            stretch[cell] *= stretch[cell] < 0 ? zone / beyond : 1;
        }
        this.zone = zone;
        room = zone > 0 ? 0.4 * beyond / zone : 0;
        mostGrowth = Math.min(ahead ? MOST_GROWTH_AHEAD : MOST_GROWTH, room);
    }

    /** The fronts of a field that have room to move. The one ahead of the shock comes last. */
    static List<Front> of(FlowField field) {
        int shock = field.grid().shock();
        var behind = new Side(field, shock, 1, field.grid().size() - shock);
        List<Front> fronts = new ArrayList<>();
        addAvalanche(behind, fronts);
        addEdge(behind, fronts);
        addEdge(new Side(field, shock - 1, -1, shock), fronts);
        fronts.removeIf(front -> !(front.mostGrowth > 0.01));
        return fronts;
    }

    /** The avalanche is the rise of the ions behind the shock, if they more than treble. Its zone is the incubation. */
    private static void addAvalanche(Side side, List<Front> fronts) {
        int marker = side.field().equations.ion;
        double[] ions = side.values(marker);
        double start = ions[0];
        double rise = Arrays.stream(ions).max().orElseThrow() - start;
        int edge = firstAbove(ions, 0, start + 0.3 * rise);
        int end = firstAbove(ions, edge, start + 0.7 * rise);
        if (rise > 2 * start && end < ions.length - 3) {
            IntToDoubleFunction progress = k -> (ions[k] - start) / rise;
            fronts.add(new Front(
                    side,
                    edge,
                    marker,
                    new Mark(side.first(), unknowns -> unknowns[marker], start + 0.1 * rise),
                    k -> 1 / (1 + Math.pow(progress.applyAsDouble(k) / 0.15, 2)),
                    k -> k > end || k == 0
                            ? 0
                            : (ions[k] - ions[k - 1])
                                    * progress.applyAsDouble(k)
                                    * (1 - progress.applyAsDouble(k))
                                    / rise));
        }
    }

    /** An edge is where the atoms come back, on the far side of a fully ionized zone. */
    private static void addEdge(Side side, List<Front> fronts) {
        // Molecules let the ionizing light through, so ahead of the shock they are no part of the edge.
        ToDoubleFunction<double[]> neutrals =
                side.direction() < 0 ? unknowns -> unknowns[0] : side.field().equations::neutrals;
        double[] atoms = new double[side.count()];
        Arrays.setAll(atoms, k -> neutrals.applyAsDouble(side.field().unknowns[side.cell(k)]));
        int emptiest = IntStream.range(0, atoms.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> atoms[k]))
                .orElseThrow();
        double threshold = side.direction() < 0
                ? 0.3 * Arrays.stream(atoms).max().orElseThrow()
                : Math.max(0.05, 4 * atoms[emptiest]);
        int edge = firstAbove(atoms, emptiest, threshold);
        if (atoms[emptiest] < Math.min(IONIZED, 0.25 * threshold + 1e-9) && edge < atoms.length - 3) {
            fronts.add(new Front(
                    side,
                    edge,
                    0,
                    new Mark(side.cell(emptiest), neutrals, threshold),
                    k -> 1 / (1 + Math.pow(atoms[k] / Math.max(0.02, 1.3 * atoms[emptiest]), 2)),
                    k -> k < emptiest || k > edge + atoms.length / 20
                            ? 0
                            : Math.exp(-Math.pow(Math.log(atoms[k] / threshold), 2)) + (k == edge ? 0.1 : 0)));
        }
    }

    private static int firstAbove(double[] values, int from, double threshold) {
        return IntStream.range(from, values.length)
                .filter(k -> values[k] >= threshold)
                .findFirst()
                .orElse(values.length);
    }

    /** The relative change of the gas in a step. */
    @FunctionalInterface
    interface Step {
        double of(int cell, int unknown);
    }

    /** How much a step moves the front towards the shock, among the cells. */
    double slip(Step step) {
        double sum = 0;
        for (int cell = 0; cell < weights.length; cell++) {
            sum += weights[cell] * step.of(cell, marker);
        }
        return sum;
    }

    boolean isAhead() {
        return ahead;
    }

    Mark mark() {
        return mark;
    }

    /** The shift that moves the front away from the shock by a distance in m, as far as the cells allow. */
    double shiftFor(double distance) {
        return Math.max(-0.8, Math.min(room, distance / zone));
    }

    /** A shift over the longest that is trusted. */
    double length(double shift) {
        return shift < 0 ? -shift / MOST_SHRINKING : shift / mostGrowth;
    }

    /** Above 1, a shift is not worth shortening the whole step for, and the front gets {@link #instead}. */
    double overreach(double shift) {
        return length(shift) / (ahead ? 1 : 8);
    }

    /**
     * Only recombination holds the ionization front back, and weakly, so it may truly have far to go. Any other front
     * that asks for a very long shift is not held by its zone's length at all, and stays.
     */
    double instead(double shift) {
        return !ahead || shift < -1 ? 0 : shift / length(shift);
    }
}
