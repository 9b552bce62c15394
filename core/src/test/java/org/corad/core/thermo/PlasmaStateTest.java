package org.corad.core.thermo;

import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.junit.jupiter.api.Test;

class PlasmaStateTest {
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
