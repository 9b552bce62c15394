package org.corad.core.light;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.junit.jupiter.api.Test;

class HydrogenicIonTest {
    private static final Atom ION = Helium.ion(150);
    private static final Continuum CONTINUUM = Continuum.karzasLatter(ION);

    /** NIST's He II Lyman α, with both components. */
    @Test
    void theResonanceLineIsNists() {
        Line line = ION.line(0, 1).orElseThrow();
        assertEquals(30.378e-9, line.wavelength(), 0.002e-9);
        assertEquals(0.75 * 1.0029e10, line.einsteinA(), 1e7);
    }

    @Test
    void crossSectionsFallAsTheChargeSquared() {
        Atom hydrogen = Hydrogen.shells(3);
        for (int level = 0; level < 3; level++) {
            double own = CONTINUUM.crossSection(level, 1.5 * ION.bindingEnergy(level));
            double scaled = Continuum.karzasLatter(hydrogen).crossSection(level, 1.5 * hydrogen.bindingEnergy(level));
            assertEquals(0.25, own / scaled, 5e-4);
        }
    }

    /** Badnell, ApJS 167, 334 (2006), has 2.190e-18 m³/s into all shells. */
    @Test
    void recombinationMeetsBadnells() {
        double sum = IntStream.range(0, 150)
                .mapToDouble(level -> CONTINUUM.recombination(level, 1e4))
                .sum();
        assertEquals(1, sum / 2.190e-18, 0.01);
    }

    @Test
    void freeFreeLossScalesWithTheCharge() {
        double protons = Continuum.karzasLatter(Hydrogen.shells(1)).freeFreeCooling(1e4);
        assertEquals(8, CONTINUUM.freeFreeCooling(4e4) / protons, 1e-5);
    }
}
