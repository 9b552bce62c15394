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

    /** Fronts whose shift is given, and which slip through the cells as they will. */
    private final boolean[] given;

    private FrontShifts(List<Front> fronts) {
        this.fronts = fronts;
        shifts = new double[fronts.size()];
        given = new boolean[fronts.size()];
    }

    /** A front's {@link Front#slip} from a cause: 0 is the step on fixed cells, and then comes a unit of each shift. */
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
        double[] matrix = new double[count * count];
        for (int f = 0; f < count; f++) {
            if (given[f]) {
                matrix[f * count + f] = 1;
                continue;
            }
            shifts[f] = -slips.of(fronts.get(f), 0);
            for (int g = 0; g < count; g++) {
                matrix[f * count + g] = slips.of(fronts.get(f), 1 + g);
            }
        }
        var lu = new DenseLu(count);
        if (lu.factor(matrix)) {
            lu.solve(shifts);
        } else {
            Arrays.fill(shifts, 0);
        }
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

    /** The largest free shift over the longest that is trusted. */
    double length() {
        double longest = 0;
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
