package org.corad.core.light;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;

class RadiativeRatesTest {
    private static final Atom ATOM = Hydrogen.shells(6);
    private static final Continuum KRAMERS = Continuum.kramers(ATOM);

    /** The tolerance is that of the temperature tables. */
    @Property(tries = 50)
    void everyProcessBalancesInABlackBody(@ForAll @DoubleRange(min = 3, max = 7) double logTemperature) {
        double temperature = Math.pow(10, logTemperature);
        PlasmaState gas = Saha.atPressure(ATOM, 100, temperature);
        RadiativeRates light = RadiativeRates.planck(KRAMERS, temperature, 1);
        var continuum = new ContinuumRates(ATOM);
        light.continuum(temperature, continuum);
        double pairs = gas.electronDensity() * gas.ionDensity();
        for (int level = 0; level < ATOM.levelCount(); level++) {
            double n = gas.population(level);
            assertClose(n * light.photoionization(level), pairs * continuum.recombination(level), 1e-9);
            assertClose(n * light.photoheating(level), pairs * continuum.recombinationCooling(level), 1e-9);
        }
        for (int k = 0; k < light.lines().size(); k++) {
            Line line = light.lines().get(k);
            assertClose(
                    gas.population(line.lower()) * light.upward(k),
                    gas.population(line.upper()) * light.downward(k),
                    1e-12);
        }
        assertBelow(1e-9, continuum.freeFreeCooling() / KRAMERS.freeFreeCooling(temperature), "net free-free loss");
    }

    /** The closed form in e^y E1(y), times the reduced-mass factor that it leaves out. */
    @Example
    void kramersRecombinationMatchesItsClosedForm() {
        double massFactor = Math.pow(ATOM.element().mass() / ATOM.element().ionMass(), 1.5);
        assertClose(1.9461e-19 * massFactor, KRAMERS.recombination(0, 1e4), 5e-5);
        assertClose(4.8141e-20 * massFactor, KRAMERS.recombination(2, 1e4), 5e-5);
        assertClose(1.42556e-40 * 100, KRAMERS.freeFreeCooling(1e4), 1e-5);
    }

    @Example
    void slopesAreTheDerivativesOfTheValues() {
        var rates = new ContinuumRates(ATOM);
        serialized(RadiativeRates.thin(KRAMERS)).continuum(9000, rates);
        double difference = KRAMERS.recombination(1, 9000.5) - KRAMERS.recombination(1, 8999.5);
        assertClose(difference, rates.recombinationSlope(1), 1e-7);
    }

    @Example
    void caseBTrapsWhatEndsOnTheGroundState() {
        RadiativeRates light = RadiativeRates.caseB(KRAMERS);
        var rates = new ContinuumRates(ATOM);
        light.continuum(1e4, rates);
        assertEquals(0, rates.recombination(0));
        assertEquals(0, light.downward(0));
        assertClose(KRAMERS.recombination(1, 1e4), rates.recombination(1), 1e-14);
        assertRefused(() -> RadiativeRates.escaping(KRAMERS, line -> 1.5, level -> 1), "escape factor", "1.5");
    }
}
