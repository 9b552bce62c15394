package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.DenseLu;
import org.corad.shock.internal.grid.CellGrid;

/** How far each {@link Front}'s zone must stretch for the front to keep its place among the cells in a Newton step. */
final class FrontShifts {
    private final List<Front> fronts;

    /** By front. */
    final double[] shifts;

    /**
     * The speed of an ionization front that has further to go than it may, over that of the gas. The atoms that it
     * sweeps up take the photons that its zone cannot, so it keeps its place among the cells all the same.
     */
    double advance;

    /** Fronts whose shift is given. Those behind the shock slip through the cells as they will. */
    private final boolean[] given;

    private FrontShifts(List<Front> fronts) {
        this.fronts = fronts;
        shifts = new double[fronts.size()];
        given = new boolean[fronts.size()];
    }

    /** A front's {@link Front#slip} from a cause: 0 is the step on fixed cells, then comes a unit of each shift, and last one of the advance. */
    @FunctionalInterface
    interface Slips {
        double of(Front front, int cause);
    }

    static FrontShifts find(List<Front> fronts, Slips slips) {
        var found = new FrontShifts(fronts);
        for (int round = 0; round <= fronts.size() && !fronts.isEmpty(); round++) {
            found.solve(slips);
            if (!found.giveUpFurthest()) {
                break;
            }
        }
        return found;
    }

    private void solve(Slips slips) {
        int count = shifts.length;
        double[] unknowns = new double[count];
        double[] matrix = new double[count * count];
        for (int f = 0; f < count; f++) {
            Front front = fronts.get(f);
            if (given[f] && !advances(f)) {
                matrix[f * count + f] = 1;
                continue;
            }
            unknowns[f] = -slips.of(front, 0);
            for (int g = 0; g < count; g++) {
                if (given[g]) {
                    unknowns[f] -= shifts[g] * slips.of(front, 1 + g);
                }
                matrix[f * count + g] =
                        advances(g) ? slips.of(front, 1 + count) : given[g] ? 0 : slips.of(front, 1 + g);
            }
        }
        var lu = new DenseLu(count);
        if (lu.factor(matrix)) {
            lu.solve(unknowns);
        } else {
            Arrays.fill(unknowns, 0);
        }
        for (int f = 0; f < count; f++) {
            shifts[f] = given[f] ? shifts[f] : unknowns[f];
            advance = advances(f) ? unknowns[f] : 0;
        }
    }

    private boolean advances(int f) {
        return given[f] && shifts[f] != 0 && fronts.get(f).isAhead();
    }

    private boolean giveUpFurthest() {
        int furthest = -1;
        double most = 1;
        for (int f = 0; f < shifts.length; f++) {
            double overreach = fronts.get(f).overreach(shifts[f]);
            if (!given[f] && overreach > most) {
                most = overreach;
                furthest = f;
            }
        }
        if (furthest >= 0) {
            given[furthest] = true;
            shifts[furthest] = fronts.get(furthest).instead(shifts[furthest]);
        }
        return furthest >= 0;
    }

    /** The largest free shift over the longest that is trusted; at least 1 while a front advances. */
    double length() {
        double longest = advance == 0 ? 0 : 1;
        for (int f = 0; f < shifts.length; f++) {
            longest = Math.max(longest, given[f] ? 0 : fronts.get(f).length(shifts[f]));
        }
        return longest;
    }

    CellGrid moved(CellGrid grid, double damping) {
        double[] stretch = new double[grid.size()];
        for (int f = 0; f < shifts.length; f++) {
            for (int cell = 0; cell < stretch.length; cell++) {
                stretch[cell] += damping * shifts[f] * fronts.get(f).stretch[cell];
            }
        }
        return fronts.isEmpty() ? grid : grid.stretched(stretch);
    }
}
