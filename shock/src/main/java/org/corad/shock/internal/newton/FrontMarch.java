package org.corad.shock.internal.newton;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.corad.core.light.RadiativeRates;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;

/**
 * A march whose cells follow the {@link Front}s behind the shock. In rarefied gas the avalanche is a hundred times
 * thinner than its distance from the shock. On fixed cells any change would carry it into a wide one, where the gas
 * overshoots and cools to nothing.
 *
 * <p>So the march stops at each front, stretches the zone before it by as much as the front has moved, and starts again.
 */
public final class FrontMarch {
    private static final int MOST_TRIALS = 6;

    private final FlowField field;
    private final ImplicitMarch march;

    public FrontMarch(FlowField field, ImplicitMarch march) {
        this.field = field;
        this.march = march;
    }

    /** As {@link ImplicitMarch#run(IntFunction, IntFunction)}. */
    public boolean run(IntFunction<RadiativeRates> rates, IntFunction<RadiativeRates> ifOpacityChanges) {
        int shock = field.grid().shock();
        int next = march.run(0, cell -> cell == shock - 1, rates, ifOpacityChanges);
        double[][] saved = Arrays.stream(field.unknowns).map(double[]::clone).toArray(double[][]::new);
        List<Front> fronts = frontsBehind();
        double[] places = places(fronts);
        for (int f = 0, trials = 0; f < fronts.size() && next != ImplicitMarch.FAILED; ) {
            Front front = fronts.get(f);
            next = march.run(next, cell -> front.mark().isReached(field, cell), rates, ifOpacityChanges);
            double moved = next == ImplicitMarch.FAILED ? 0 : front.mark().position(field, next) - places[f];
            if (Math.abs(moved) > 0.5 * widthAt(places[f]) && ++trials < MOST_TRIALS && stretch(front, moved)) {
                for (int cell = shock; cell < saved.length; cell++) {
                    System.arraycopy(saved[cell], 0, field.unknowns[cell], 0, saved[cell].length);
                }
                fronts = frontsBehind();
                places = places(fronts);
                next = shock;
            } else {
                f++;
                trials = 0;
            }
        }
        return next != ImplicitMarch.FAILED
                && march.run(next, cell -> false, rates, ifOpacityChanges) != ImplicitMarch.FAILED;
    }

    private List<Front> frontsBehind() {
        return Front.of(field).stream().filter(front -> !front.isAhead()).toList();
    }

    private double[] places(List<Front> fronts) {
        return fronts.stream()
                .mapToDouble(front -> front.mark().position(field, field.grid().size()))
                .toArray();
    }

    private double widthAt(double place) {
        CellGrid grid = field.grid();
        int cell = grid.shock();
        while (cell < grid.size() - 1 && grid.centre(cell) < place) {
            cell++;
        }
        return grid.width(cell);
    }

    private boolean stretch(Front front, double distance) {
        CellGrid grid = field.grid();
        double shift = front.shiftFor(distance);
        field.setGrid(grid.stretched(
                Arrays.stream(front.stretch).map(each -> shift * each).toArray()));
        return !field.grid().equals(grid);
    }
}
