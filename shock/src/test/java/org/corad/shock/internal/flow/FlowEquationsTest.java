package org.corad.shock.internal.flow;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.shock.FlowState;

class FlowEquationsTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final RadiativeRates LIGHT = RadiativeRates.planck(Continuum.kramers(ATOM), 9000, 0.1);

    static final Mixture MOLECULAR =
            Mixture.of(Composition.parse("H2:1,He:0.2,Mg:0.01"), StateToState.of(Collisions.recommended(ATOM)));

    /** Hot gas in which every species counts. */
    static PlasmaState stateOf(Mixture mixture, double temperature) {
        PlasmaState gas = mixture.equilibriumAtPressure(100, temperature).withTemperatures(30_000, 1.5 * temperature);
        if (!gas.allowsMolecules()) {
            return gas;
        }
        List<PlasmaState> elements = new ArrayList<>(gas.elements());
        elements.set(0, elements.get(0).compressed(0.5));
        double molecules = (gas.nucleusDensity() - elements.get(0).elementDensity()) / 2;
        return PlasmaState.mixture(elements).withMolecules(molecules).withTemperatures(9000, 1.5 * temperature);
    }

    @Property(tries = 40)
    void slopesMatchDifferences(
            @ForAll @DoubleRange(min = 7000, max = 12_000) double temperature,
            @ForAll boolean supersonic,
            @ForAll boolean mixed) {
        Mixture mixture = mixed ? MOLECULAR : Mixture.of(StateToState.of(ATOM));
        PlasmaState gas = stateOf(mixture, temperature);
        var flow = new FlowState(gas, (supersonic ? 3 : 0.4) * gas.frozenSoundSpeed());
        Stream stream = Stream.of(flow);
        var equations = new FlowEquations(mixture);
        int size = equations.size;
        double[] unknowns = equations.toUnknowns(flow);
        double[] carried = new double[size];
        equations.carry(stream, unknowns, carried);
        double[] slopes = new double[size * size];
        equations.linearize(stream, unknowns, LIGHT);
        equations.slopesByCarried(stream, unknowns, slopes);
        assertClose(gas.heavyTemperature(), equations.heavyTemperature(stream, unknowns), 1e-12);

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
