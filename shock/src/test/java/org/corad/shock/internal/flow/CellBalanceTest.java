package org.corad.shock.internal.flow;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.shock.FlowState;
import org.corad.shock.internal.grid.CellGrid;

/** The gas's blocks of the Newton step. */
class CellBalanceTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final RadiativeRates RATES = RadiativeRates.planck(Continuum.kramers(ATOM), 9000, 0.1);
    private static final CellGrid GRID = new CellGrid(new double[] {0, 0.01, 0.03});
    private static final double STEP = 1e-6;

    private FlowEquations equations;

    @Property(tries = 30)
    void blocksMatchDifferences(
            @ForAll @DoubleRange(min = 7000, max = 12_000) double temperature,
            @ForAll boolean supersonic,
            @ForAll boolean mixed) {
        Mixture mixture = mixed ? FlowEquationsTest.MOLECULAR : Mixture.of(StateToState.of(ATOM));
        equations = new FlowEquations(mixture);
        int size = equations.size;
        PlasmaState gas = FlowEquationsTest.stateOf(mixture, temperature);
        var flow = new FlowState(gas, (supersonic ? 3 : 0.4) * gas.frozenSoundSpeed());
        double[] before = equations.toUnknowns(flow);
        double[] own = new double[size];
        Arrays.setAll(own, i -> before[i] * (1 + 0.05 * Math.sin(1 + 2 * i)));
        CellBalance at = secondCell(flow, before, own);
        at.linearize(own, RATES, 0);

        for (int j = 0; j < size; j++) {
            CellBalance above = secondCell(flow, before, moved(own, j, STEP));
            CellBalance below = secondCell(flow, before, moved(own, j, -STEP));
            for (int i = 0; i < size; i++) {
                double gross = Arrays.stream(at.matrix, i * size, (i + 1) * size)
                        .map(Math::abs)
                        .sum();
                double slope = (below.deficit[i] - above.deficit[i]) / (2 * STEP);
                assertBelow(1e-7 * gross, slope - at.matrix[i * size + j], "matrix " + i + ", " + j);
            }
            for (int i : new int[] {equations.electron, equations.omega}) {
                double slope = (above.carried[i] - below.carried[i]) / (2 * STEP);
                double[] slopes = i == equations.electron ? at.electronSlopes : at.enthalpySlopes;
                assertBelow(1e-8 * at.carried[i], slope - slopes[j], "carried " + i + ", " + j);
            }
            assertClose(slopeOfLeaving(above, below, j, above.carried, below.carried), at.byOwn[j], 1e-6);

            above = secondCell(flow, moved(before, j, STEP), own);
            below = secondCell(flow, moved(before, j, -STEP), own);
            assertClose(slopeOfLeaving(above, below, j, above.before, below.before), at.byBefore[j], 1e-6);
        }
    }

    private static double slopeOfLeaving(CellBalance above, CellBalance below, int j, double[] high, double[] low) {
        return (above.leaving[j] - below.leaving[j]) / (high[j] - low[j]);
    }

    private CellBalance secondCell(FlowState inflow, double[] before, double[] own) {
        var balance = new CellBalance(equations, Stream.of(inflow));
        balance.start(inflow);
        balance.enter(GRID, 0);
        balance.extrapolate(before);
        balance.enter(GRID, 1);
        balance.evaluate(own, RATES);
        return balance;
    }

    private static double[] moved(double[] unknowns, int j, double step) {
        double[] moved = unknowns.clone();
        moved[j] *= 1 + step;
        return moved;
    }
}
