package org.corad.core.thermo;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompositionTest {
    @Test
    void countsNucleiBesideTheMainElement() {
        Composition saturn = Composition.parse(" he : 11, h2:89 ");
        assertEquals(List.of("H", "He"), saturn.elements());
        assertClose(11.0 / 178, saturn.abundance("He"), 1e-15);
        assertTrue(saturn.allowsMolecules() && Composition.parse("Solar").allowsMolecules());
        assertEquals(saturn, Composition.parse(serialized(saturn).toString()));
        assertEquals(
                List.of("Ar", "He", "K"), Composition.parse("K:1e-3,He:1,Ar:2").elements());
    }

    @Test
    void anAmountOfZeroLeavesTheSpeciesOut() {
        assertEquals(Composition.parse("H:1"), Composition.parse("H:3,H2:0,He:0"));
        assertEquals("H:1", Composition.parse("H:1,H2:0").toString());
    }

    @Test
    void refusesByName() {
        assertRefused(() -> Composition.parse("H:1,Xe:1"), "'Xe'", "H2, He, Ar, K, Na");
        assertRefused(() -> Composition.parse("H:1,He:-0.1"), "He = -0.1", "not negative");
        assertRefused(() -> Composition.parse("H:1,He:NaN"), "He = NaN", "finite");
        assertRefused(() -> Composition.parse("H:1,h:2"), "H is named twice", "He");
        assertRefused(() -> Composition.parse("H=1"), "'H=1'", "SPECIES:AMOUNT");
        assertRefused(() -> Composition.parse(""), "solar", "H2, He");
        assertRefused(() -> Composition.parse("H:0,Na:1"), "Na:1", "no gas");
        assertRefused(() -> Composition.of(Map.of()), "no gas", "H, H2, He, Ar");
    }

    @Test
    void logarithmsCountFromHydrogenAtTwelve() {
        Composition sun = Composition.parse("LOG: Fe:7.5, He:10.93");
        assertClose(0.0851, sun.abundance("He"), 1e-3);
        assertClose(3.162e-5, sun.abundance("Fe"), 1e-3);
        assertEquals("log:H:12,He:10.93,Fe:7.5", sun.toString());
        assertEquals(sun, Composition.parse(sun.toString()));
        assertClose(sun.abundance("He"), Composition.parse("log:H:0,He:-1.07").abundance("He"), 1e-12);
        Composition molecular = Composition.parse("log:H2:12,He:11");
        assertClose(0.1, molecular.abundance("He"), 1e-15);
        assertTrue(molecular.allowsMolecules() && !sun.allowsMolecules());
        assertRefused(() -> Composition.parse("H:0,He:-1.07"), "log:");
        assertRefused(() -> Composition.parse("log:H:12,H2:11"), "once");
        assertRefused(() -> Composition.parse("log:He:1e5"), "logarithm of He");
    }
}
