package org.corad.core.atom;

import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.PLANCK;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class FineStructureTest {
    private static final Atom ATOM = Hydrogen.fineStructure();

    private static int index(String label) {
        return ATOM.levels().stream().map(Level::label).toList().indexOf(label);
    }

    @Test
    void holdsThePapersStates() {
        assertEquals(94, ATOM.levelCount());
        assertEquals(43_270, ATOM.levels().stream().mapToDouble(Level::weight).sum());
        assertEquals(ATOM, serialized(ATOM));
    }

    @Test
    void splitsTheSecondShellAsMeasured() {
        assertEquals(82_258.954399, ATOM.energy(index("2s 2S 1/2")) / HC / 100, 1e-3);
        assertClose(1057.8e6, ATOM.line(1, 2).orElseThrow().energy() / PLANCK, 1e-3, "Lamb shift");
        assertClose(10_969.0e6, (ATOM.energy(3) - ATOM.energy(1)) / PLANCK, 1e-4, "fine structure");
    }

    /** Energies in 1/cm and A values in 1/s from the NIST Atomic Spectra Database. */
    @Test
    void higherLevelsAndTheirDecaysMeetNists() {
        assertEquals(97_492.355566, ATOM.energy(index("3d 2D 5/2")) / HC / 100, 1e-3);
        assertEquals(106_632.171078, ATOM.energy(index("6h 2H* 11/2")) / HC / 100, 1e-3);
        assertEquals(108_917.120379, ATOM.energy(index("12d 2D 3/2")) / HC / 100, 1e-3);
        assertEquals(109_610.2232, ATOM.energy(93) / HC / 100, 1e-3);
        assertClose(
                2.1046e6,
                ATOM.line(index("2p 2P* 1/2"), index("3s 2S 1/2")).orElseThrow().einsteinA(),
                1e-3);
        assertClose(
                1.3788e7,
                ATOM.line(index("3d 2D 5/2"), index("4f 2F* 7/2")).orElseThrow().einsteinA(),
                1e-3);
    }

    @Test
    void decaysFollowTheSelectionRules() {
        assertClose(6.2649e8, ATOM.line(0, index("2p 2P* 3/2")).orElseThrow().einsteinA(), 1e-4);
        assertClose(6.4651e7 / 6, ATOM.line(3, index("3d 2D 3/2")).orElseThrow().einsteinA(), 1e-4);
        assertTrue(ATOM.line(1, index("3d 2D 5/2")).isEmpty());
        assertEquals(
                Line.Kind.TWO_PHOTON,
                ATOM.line(0, index("2s 2S 1/2")).orElseThrow().kind());
    }

    @Test
    void componentsSumToTheStrengthOfTheirShells() {
        double[][] sums = new double[41][41];
        for (Line line : ATOM.lines()) {
            if (line.kind() == Line.Kind.ELECTRIC_DIPOLE) {
                Level lower = ATOM.levels().get(line.lower());
                sums[lower.shell()][ATOM.levels().get(line.upper()).shell()] +=
                        lower.weight() * line.oscillatorStrength();
            }
        }
        for (int p = 1; p <= 6; p++) {
            for (int n = p + 1; n <= 40; n++) {
                if (p <= 2 || n <= 6 || n > 12) {
                    assertClose(2 * p * p * Hydrogen.oscillatorStrength(p, n), sums[p][n], 3e-5, p + "-" + n);
                }
            }
        }
    }
}
