package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;

class SahaTest {
    private static final Atom ATOM = Hydrogen.shells(20);

    @Property
    void pressureAndDensityGiveOneEquilibrium(
            @ForAll @DoubleRange(min = -4, max = 7) double logPressure,
            @ForAll @DoubleRange(min = 2.7, max = 7) double logTemperature) {
        double temperature = Math.pow(10, logTemperature);
        PlasmaState state = Saha.atPressure(ATOM, Math.pow(10, logPressure), temperature);
        assertClose(Math.pow(10, logPressure), state.pressure(), 1e-13);
        PlasmaState again = Saha.atMassDensity(ATOM, state.massDensity(), temperature);
        assertClose(state.ionDensity(), again.ionDensity(), 1e-12);
        double ratio = ATOM.weight(2)
                * Saha.volume(ATOM.element(), temperature)
                * Math.exp(ATOM.bindingEnergy(2) / (BOLTZMANN * temperature));
        assertClose(ratio * state.ionDensity() * state.electronDensity(), state.population(2), 1e-12);
    }

    @Example
    void thePapersGasHasItsPrintedDensity() {
        PlasmaState state = Saha.atPressure(ATOM, 5, 5000);
        assertClose(1.21e-7, state.massDensity(), 4e-3);
        assertClose(4.81e-4, state.ionizationDegree(), 2e-3);
    }

    @Example
    void twoTemperaturesFollowDaltonsLaw() {
        PlasmaState state = PlasmaState.of(Hydrogen.shells(1), new double[] {1e21}, 1e21, 10_000, 20_000);
        assertClose(552.26, state.pressure(), 1e-5);
        assertClose(2.5 * 552.26 + 2178.71, state.enthalpy(), 1e-5);
        assertClose(Math.sqrt(5.0 / 3 * 552.26 / 3.34707e-6), state.frozenSoundSpeed(), 1e-5);
    }

    @Example
    void coldGasIsNeutralAndBadInputIsNamed() {
        assertClose(1e21, Saha.atHeavyDensity(ATOM, 1e21, 50).population(0), 1e-14);
        assertRefused(() -> Saha.atPressure(ATOM, Double.NaN, 5000), "pressure", "NaN");
    }
}
