package org.corad.kinetics.reactor;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.Transition;
import org.junit.jupiter.api.Test;

class ReactorSensitivityTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final KineticModel MODEL = StateToState.of(Collisions.recommended(ATOM));
    private static final PlasmaState SHOCKED = Saha.atPressure(ATOM, 20, 5000).withTemperatures(40_000, 5000);
    private static final double[] TIMES = {1e-5, 1e-4, 3e-4};

    private static double[] ionization(RateScaling scaling) {
        return Reactor.atConstantPressure(MODEL.withScaling(scaling))
                .withTolerance(1e-9)
                .sample(SHOCKED, TIMES)
                .stream()
                .mapToDouble(at -> at.plasma().ionizationDegree())
                .toArray();
    }

    @Test
    void theLeadingProcessesAgreeWithRunsAtScaledRates() {
        ReactorSensitivity sensitivity =
                Reactor.atConstantPressure(MODEL).sensitivity(SHOCKED, Transition.allOf(ATOM, true), TIMES);
        List<Transition> ranked = sensitivity.ranked(PlasmaState::ionizationDegree);
        assertEquals(20, ranked.size());
        // Cold electrons are few, so atoms start the ionization.
        assertEquals(new Transition(true, 0, 1), ranked.get(0));
        for (Transition process : ranked.subList(0, 6)) {
            double[] up = ionization(RateScaling.none().times(process, 1.1));
            double[] down = ionization(RateScaling.none().times(process, 1 / 1.1));
            double[] found = sensitivity.of(PlasmaState::ionizationDegree, process);
            for (int k = 0; k < TIMES.length; k++) {
                double expected = Math.log(up[k] / down[k]) / (2 * Math.log(1.1));
                assertEquals(
                        expected, found[k], Math.max(0.005, 0.05 * Math.abs(expected)), process + " at " + TIMES[k]);
            }
        }
    }

    @Test
    void doublingEveryRateOfAMolecularMixtureHalvesTheTime() {
        Mixture mixture = Mixture.of(Composition.parse("H2:0.89,He:0.11"), MODEL);
        PlasmaState gas = mixture.equilibriumAtPressure(1000, 3000).withTemperatures(30_000, 3000);
        PlasmaState slow = Reactor.atConstantVolume(mixture).advance(gas, 2e-5);
        PlasmaState fast = Reactor.atConstantVolume(
                        mixture.withScaling(RateScaling.none().timesAll(2)))
                .advance(gas, 1e-5);
        assertClose(slow.moleculeDensity(), fast.moleculeDensity(), 1e-4);
        assertClose(slow.electronDensity(), fast.electronDensity(), 1e-4);
        assertClose(slow.electronTemperature(), fast.electronTemperature(), 1e-4);
    }
}
