package org.corad.core.thermo;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.junit.jupiter.api.Test;

class PlasmaStateTest {
    @Test
    void twoHalvesMakeTheWholeGas() {
        PlasmaState whole = Saha.atPressure(Hydrogen.shells(3), 100, 9000).withTemperatures(20_000, 9000);
        PlasmaState mixed =
                serialized(PlasmaState.mixture(List.of(whole, whole))).compressed(0.5);
        assertClose(whole.pressure(), mixed.pressure(), 1e-15);
        assertClose(whole.massDensity(), mixed.massDensity(), 1e-15);
        assertClose(whole.enthalpy(), mixed.enthalpy(), 1e-15);
        assertClose(whole.ionizationDegree(), mixed.ionizationDegree(), 1e-15);
        assertClose(whole.electronDensity(), mixed.elements().get(1).electronDensity(), 1e-15);
        assertEquals(whole.speciesDensities(), mixed.speciesDensities());
        assertRefused(() -> PlasmaState.mixture(List.of(mixed)), "single elements");
    }

    @Test
    void moleculesCarrySoundAsMeasured() {
        PlasmaState gas = PlasmaState.of(Hydrogen.shells(1), new double[1], 0, 273.15, 273.15)
                .withMolecules(2.687e25);
        assertClose(101_325, gas.pressure(), 1e-3);
        assertClose(0.0899, gas.massDensity(), 1e-3);
        assertClose(1261, gas.frozenSoundSpeed(), 5e-3); // at 0 °C and 1 atm
    }

    @Test
    void statesAreEqualByValue() {
        Atom atom = Hydrogen.shells(2);
        PlasmaState gas = PlasmaState.of(atom, new double[] {1e20, 1e10}, 1e18, 9000, 8000);
        assertEquals(gas, serialized(gas));
        assertEquals(gas.hashCode(), serialized(gas).hashCode());
        assertNotEquals(gas, gas.withElectronDensity(2e18));
        assertNotEquals(gas, gas.withTemperatures(9000, 9000));
        assertNotEquals(gas, gas.withTemperatures(8000, 8000));
        assertNotEquals(gas, PlasmaState.of(atom, new double[] {1e20, 2e10}, 1e18, 9000, 8000));
    }
}
