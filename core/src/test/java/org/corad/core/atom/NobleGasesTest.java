package org.corad.core.atom;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.light.Air;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NobleGasesTest {
    /** NIST's wavelengths in air, in nm. */
    @ParameterizedTest
    @CsvSource({
        "2p 1P*, 3d 1D, 667.815",
        "2p 3P*, 3s 3S, 706.525",
        "2p 1P*, 3s 1S, 728.135",
        "2p 3P*, 3d 3D, 587.566",
        "2s 1S, 4p 1P*, 396.473",
        "4s[3/2]2, 4p[5/2]3, 811.531",
        "4s[3/2]2, 4p[3/2]2, 763.511"
    })
    void linesStandWhereTheyAreSeen(String lower, String upper, double inAir) {
        Atom atom = lower.contains("[") ? Argon.atom() : Helium.shells(4);
        List<String> labels = atom.levels().stream().map(Level::label).toList();
        Line line = atom.line(labels.indexOf(lower), labels.indexOf(upper)).orElseThrow();
        assertClose(inAir * 1e-9, Air.fromVacuum(line.wavelength()), 1e-5);
    }

    @Test
    void heliumHasWholeShellsAndEveryLevelDecays() {
        for (int shells = 1; shells <= Helium.MAX_SHELLS; shells++) {
            Atom atom = Helium.shells(shells);
            double[] weights = new double[shells + 1];
            for (int level = 1; level < atom.levelCount(); level++) {
                weights[atom.shell(level)] += atom.weight(level);
                assertTrue(atom.decayRate(level) > 0);
            }
            for (int n = 2; n <= shells; n++) {
                assertEquals(4 * n * n, weights[n]);
            }
        }
        assertRefused(() -> Helium.shells(5), "number of shells = 5");
    }

    @Test
    void argonsFourPLevelsLiveAsLongAsMeasured() {
        Atom atom = Argon.atom();
        for (int level = 5; level < 15; level++) {
            // Measured lifetimes run from 21 to 41 ns.
            assertEquals(
                    30e-9,
                    1 / atom.decayRate(level),
                    12e-9,
                    atom.levels().get(level).label());
        }
    }
}
