package org.corad.core.atom;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydrogenTest {
    @Test
    void aShellIsTheStatedOneOrFollowsFromTheBindingEnergy() {
        double limit = Hydrogen.IONIZATION_ENERGY;
        Atom atom = Atom.builder("mixed", Element.HYDROGEN, limit)
                .level(new Level("unstated", 0, 2))
                .level(new Level("stated", 0.75 * limit, 8, 4, 0))
                .level(new Level("near 3", 0.88 * limit, 18))
                .build();
        assertEquals(List.of(1, 4, 3), List.of(atom.shell(0), atom.shell(1), atom.shell(2)));
    }

    private static final Atom ATOM = Hydrogen.shells(40);

    /** Einstein coefficients from the NIST Atomic Spectra Database, which prints five digits. */
    @ParameterizedTest
    @CsvSource({"1,2,4.6986e8", "2,3,4.4101e7", "3,6,7.7829e5", "1,40,1.2258e2", "10,11,4.3766e4"})
    void decayRatesMatchNist(int lower, int upper, double einsteinA) {
        assertClose(einsteinA, ATOM.line(lower - 1, upper - 1).orElseThrow().einsteinA(), 1e-4);
    }

    @Test
    void lymanStrengthsMatchTheirClosedForm() {
        for (int n = 2; n <= Hydrogen.MAX_SHELLS; n++) {
            double exact = 256.0 / 3 * Math.pow(n, 5) / Math.pow(n * n - 1.0, 4) * Math.pow((n - 1.0) / (n + 1), 2 * n);
            assertClose(exact, Hydrogen.oscillatorStrength(1, n), 1e-11);
        }
    }

    @Test
    void neighbouringHighShellsApproachTheCorrespondenceLimit() {
        assertClose(0.19077 * (199 + 1.5), Hydrogen.oscillatorStrength(199, 200), 1e-3); // Menzel (1968)
        assertEquals(200 * 199 / 2, Hydrogen.shells(200).lines().size());
    }

    @Test
    void levelsHaveBohrEnergies() {
        assertClose(13.5984346, ATOM.ionizationEnergy() / Constants.ELECTRON_VOLT, 1e-9);
        assertClose(10.198826, ATOM.energy(1) / Constants.ELECTRON_VOLT, 1e-7);
        assertEquals(3200, ATOM.weight(39));
    }

    @Test
    void survivesSerialization() {
        assertEquals(ATOM, serialized(ATOM));
    }

    @Test
    void badCountsAndIndicesAreNamed() {
        assertRefused(() -> Hydrogen.shells(201), "201", "[1, 200]");
        assertRefused(() -> ATOM.energy(40), "40", "[0, 39]");
    }
}
