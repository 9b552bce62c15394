package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.steady.Emission;
import org.corad.kinetics.steady.SteadyRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Collisions among hydrogen's orbitals, with and without a dipole line. */
class OrbitalRatesTest {
    private static final Atom FINE = Hydrogen.fineStructure();
    private static final double ONE_ELECTRON_VOLT = ELECTRON_VOLT / BOLTZMANN;

    /** Osterbrock and Ferland's table 4.10 has 2.51e-10 and 2.23e-10 m³/s by protons, and 5.3e-10 in all. */
    @Test
    void protonsAndElectronsTake2sTo2p() {
        Collisions rates = Collisions.recommended(FINE);
        int metastable = level(FINE, "2s 2S 1/2");
        int half = level(FINE, "2p 2P* 1/2");
        int threeHalves = level(FINE, "2p 2P* 3/2");
        double toHalf = rates.protonMixing(metastable, half, 1e4);
        double toThreeHalves = rates.protonMixing(metastable, threeHalves, 1e4);
        double electrons = rates.deexcitation(metastable, half, 1e4) + rates.excitation(metastable, threeHalves, 1e4);
        assertClose(2.51e-10, toHalf, 0.03);
        assertClose(2.23e-10, toThreeHalves, 0.03);
        assertClose(5.3e-10, toHalf + toThreeHalves + electrons, 0.03);
        assertEquals(0, rates.protonMixing(half, threeHalves, 1e4));
        assertEquals(0, rates.withProtonMixing(false).protonMixing(metastable, half, 1e4));
        assertFalse(Collisions.recommended(Hydrogen.shells(5)).hasProtonMixing());
    }

    /** Collision strengths at 1 eV of Anderson et al., J. Phys. B 33, 1255 (2000). */
    @ParameterizedTest
    @CsvSource({"1s, 2s, 0.296", "1s, 3s, 0.0696", "1s, 3d, 0.0658", "2s, 3s, 1.45", "2s, 3d, 3.08", "2p, 3p, 7.92"})
    void ratesWithoutADipoleLineAreWithinAFactorThree(String lower, String upper, double strength) {
        for (Atom atom : List.of(FINE, Hydrogen.orbitals(3, 3))) {
            double recommended = strength(Collisions.recommended(atom), lower, upper);
            assertBelow(Math.log(3), Math.log(recommended / strength), "logarithm of the ratio");
        }
        double general = strength(Collisions.of(FINE, ElectronImpact.semiEmpirical()), lower, upper);
        assertBelow(Math.log(3), Math.log(general / strength), "logarithm of the semi-empirical ratio");
        double shortfall = strength / strength(Collisions.drawin(FINE), lower, upper);
        assertTrue(shortfall > 100 && shortfall < 3000, "the manual states Drawin's shortfall, " + shortfall);
    }

    @ParameterizedTest
    @CsvSource({"12, 2.78", "20, 2.805"})
    void theBalmerDecrementNearsTheNebularValueAsOrbitalsAreAdded(int resolved, double decrement) {
        Atom atom = Hydrogen.orbitals(resolved, 40);
        Emission light = SteadyRates.caseB(StateToState.of(atom), Continuum.karzasLatter(atom))
                .recombinationSpectrum(1e4, 1e10)
                .emission();
        assertClose(decrement, balmer(atom, light, 3) / balmer(atom, light, 4), 1e-3);
    }

    private static double balmer(Atom atom, Emission light, int shell) {
        return light.linePower(line -> atom.shell(line.lower()) == 2 && atom.shell(line.upper()) == shell);
    }

    private static double strength(Collisions rates, String lower, String upper) {
        Atom atom = rates.atom();
        double sum = 0;
        for (int to : levels(atom, upper)) {
            for (int from : levels(atom, lower)) {
                sum += atom.weight(to) * rates.deexcitation(to, from, ONE_ELECTRON_VOLT);
            }
        }
        return sum * Math.sqrt(ONE_ELECTRON_VOLT) / 8.629e-12;
    }

    private static int level(Atom atom, String label) {
        return levels(atom, label)[0];
    }

    private static int[] levels(Atom atom, String start) {
        return IntStream.range(0, atom.levelCount())
                .filter(level -> atom.levels().get(level).label().startsWith(start))
                .toArray();
    }
}
