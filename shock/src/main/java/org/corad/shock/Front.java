package org.corad.shock;

import java.util.ArrayList;
import java.util.List;

/**
 * The edge of a fully ionized zone, where the gas turns from transparent to opaque within a few cells.
 *
 * <p>No linear step can carry such a front across a cell. So its cells move with it instead: the Newton step gets one
 * more unknown, how far the ionized zone stretches, and one more equation, that the front keeps its place on the grid.
 *
 * @param stretch by cell, the relative change of its width when the ionized zone doubles; the total length stays
 * @param weights by cell, its part in the front; they add up to one
 * @param leastShift the most that the zone may shrink in one step, as a negative share of its length
 * @param mostShift the most that it may grow
 * @param cellShift the shift that moves the front by its own cell's width
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Front(double[] stretch, double[] weights, double leastShift, double mostShift, double cellShift) {
    /** A zone counts as fully ionized below this share of atoms. */
    private static final double IONIZED = 0.03;

    /** The recombination front behind the shock and the ionization front ahead of it, where they exist. */
    static List<Front> of(FlowField field) {
        List<Front> fronts = new ArrayList<>();
        int shock = field.grid().shock();
        add(field, shock, 1, field.grid().size() - shock, fronts);
        add(field, shock - 1, -1, shock, fronts);
        return fronts;
    }

    /** Looks along {@code count} cells, from the one at the shock outwards. */
    private static void add(FlowField field, int first, int direction, int count, List<Front> fronts) {
        CellGrid grid = field.grid();
        double[] atoms = new double[count];
        int emptiest = 0;
        for (int k = 0; k < count; k++) {
            atoms[k] = field.unknowns[first + direction * k][0];
            emptiest = atoms[k] < atoms[emptiest] ? k : emptiest;
        }
        double threshold = Math.max(0.05, 4 * atoms[emptiest]);
        int edge = emptiest;
        while (edge < count && atoms[edge] < threshold) {
            edge++;
        }
        if (atoms[emptiest] > IONIZED || edge > count - 3) {
            return;
        }
        double[] stretch = new double[grid.size()];
        double[] weights = new double[grid.size()];
        double position = Math.abs(grid.centre(first + direction * edge));
        double zone = 0;
        double beyond = 0;
        double total = 0;
        for (int k = 0; k < count; k++) {
            int cell = first + direction * k;
            double distance = Math.abs(grid.centre(cell));
            if (k < edge) {
                stretch[cell] = Math.min(1, 10 * distance / position) / (1 + Math.pow(3 * atoms[k] / threshold, 2));
                zone += stretch[cell] * grid.width(cell);
            } else if (k > edge) {
                stretch[cell] = -Math.min(1, (k - edge - 1) / (0.2 * (count - edge)));
                beyond -= stretch[cell] * grid.width(cell);
            }
            if (k >= emptiest) {
                weights[cell] =
                        Math.exp(-Math.pow(Math.log(atoms[k] / threshold), 2)) * (k <= edge + count / 20 ? 1 : 0)
                                + (k == edge ? 0.1 : 0);
                total += weights[cell];
            }
        }
        if (!(zone > 0 && beyond > 0.02 * zone)) {
            return;
        }
        for (int cell = 0; cell < stretch.length; cell++) {
            stretch[cell] *= stretch[cell] < 0 ? zone / beyond : 1;
            weights[cell] /= total;
        }
        double cellShift = grid.width(first + direction * edge) / zone;
        fronts.add(new Front(stretch, weights, -0.4, Math.min(1, 0.5 * beyond / zone), cellShift));
    }

    /** How much a step raises the front's share of atoms. */
    double slip(double[][] step) {
        double sum = 0;
        for (int cell = 0; cell < weights.length; cell++) {
            sum += weights[cell] * step[cell][0];
        }
        return sum;
    }

    double allowed(double shift) {
        return Double.isFinite(shift) ? Math.max(leastShift, Math.min(mostShift, shift)) : 0;
    }
}
