package org.corad.examples.options;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource({
        "SPEED, 40, 4e4", "SPEED, 4e6 cm/s, 4e4", "SPEED, 40 km s^-1, 4e4", "PRESSURE, 50 dyn/cm², 5",
                "PRESSURE, 1 torr, 133.322368",
        "PRESSURE, 2mPa, 2e-3", "TEMPERATURE, 1eV, 11604.518", "TEMPERATURE, 5_000, 5000", "LENGTH, 2km, 2000",
                "WAVELENGTH, 600, 6e-8",
        "WAVELENGTH, 2µm, 2e-6", "WAVELENGTH, 600 Å, 6e-8", "NUMBER_DENSITY, 1e14/cm3, 1e20",
                "NUMBER_DENSITY, 1e14 cm⁻³, 1e20"
    })
    void readsUnits(Quantity quantity, String text, double si) {
        assertEquals(si, quantity.parse("--x", text), 1e-7 * si);
    }

    @Test
    void readsListsAndRanges() {
        assertEquals(40e3, Quantity.SPEED.parse("speed", 40L));
        assertArrayEquals(new double[] {20e3, 40e3, 45e3, 50e3}, Quantity.SPEED.list("--x", "20, 40:52:5"));
        assertArrayEquals(new double[] {0.1, 0.2, 0.3}, Quantity.SPEED.list("--x", "0.1:0.3:0.1m/s"));
        assertArrayEquals(new double[] {1e16, 1e18, 1e20}, Quantity.NUMBER_DENSITY.list("--x", "1e10:1e14/cm3:x100"));
        assertArrayEquals(new double[] {60e-9, 2000e-9}, Quantity.WAVELENGTH.interval("--x", "60:2000nm"));
    }

    @Test
    void refusesWhatItCannotBeSureOf() {
        assertRefused(() -> Quantity.PRESSURE.parse("--pressure", "1mpa"), "--pressure", "mpa", "MPa");
        assertRefused(() -> Quantity.PRESSURE.parse("--pressure", "0,5"), "decimal point");
        assertRefused(() -> Quantity.PRESSURE.parse("--pressure", "1e999"), "finite");
        assertRefused(() -> Quantity.TEMPERATURE.list("--x", "10,050"), "comma");
        assertRefused(() -> Quantity.SPEED.list("--x", "70:40:5"), "must rise");
        assertRefused(() -> Quantity.SPEED.list("--x", "40:70:0"), "positive");
        assertRefused(() -> Quantity.SPEED.list("--x", "40:70:1e-9"), "more than");
        assertRefused(() -> Quantity.WAVELENGTH.interval("--x", "9:1"), "MIN:MAX");
    }
}
