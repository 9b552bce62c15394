package org.corad.shock.internal.flow;

import org.corad.kinetics.Mixture;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.shock.FlowState;

class FlowEquationsTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final RadiativeRates LIGHT = RadiativeRates.planck(Continuum.kramers(ATOM), 9000, 0.1);

    @Property(tries = 40)
    void slopesMatchDifferences(
            @ForAll @DoubleRange(min = 7000, max = 12_000) double temperature, @ForAll boolean supersonic) {
        PlasmaState gas = Saha.atPressure(ATOM, 100, temperature).withTemperatures(30_000, 1.5 * temperature);
        var flow = new FlowState(gas, (supersonic ? 3 : 0.4) * gas.frozenSoundSpeed());
        Stream stream = Stream.of(flow);
        var equations = new FlowEquations(Mixture.of(StateToState.of(ATOM)));
        int size = equations.size;
        double[] unknowns = equations.toUnknowns(flow);
        double[] carried = new double[size];
        equations.carry(stream, unknowns, carried);
        double[] slopes = new double[size * size];
        equations.linearize(stream, unknowns, LIGHT);
        equations.slopesByCarried(stream, unknowns, slopes);
        assertClose(30_000, equations.heavyTemperature(stream, unknowns), 1e-12);

        for (int j = 0; j < size; j++) {
            double[] above = ratesWith(equations, stream, carried, j, 1 + 1e-6);
            double[] below = ratesWith(equations, stream, carried, j, 1 - 1e-6);
            for (int i = 0; i < size; i++) {
                double gross = 0;
                for (int k = 0; k < size; k++) {
                    gross += Math.abs(slopes[i * size + k] * carried[k]);
                }
                double miss = (above[i] - below[i]) / 2e-6 - slopes[i * size + j] * carried[j];
                assertBelow(1e-7, miss / gross, "slope " + i + ", " + j);
            }
        }
    }

    private static double[] ratesWith(FlowEquations equations, Stream stream, double[] carried, int j, double factor) {
        double[] moved = carried.clone();
        moved[j] *= factor;
        double[] unknowns = new double[carried.length];
        assertTrue(equations.uncarry(stream, moved, unknowns));
        equations.evaluate(stream, unknowns, LIGHT);
        return equations.rates.clone();
    }
}
