package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.junit.jupiter.api.Test;

class GauntFactorsTest {
    private static final Atom SHELLS = Hydrogen.shells(200);
    private static final double RYDBERG = Hydrogen.IONIZATION_ENERGY;
    private static final double MASS_FACTOR = Math.pow(ELECTRON_MASS / Element.HYDROGEN.reducedMass(), 2);

    private static double boundFree(Atom atom, int level, double overThreshold) {
        double photon = overThreshold * atom.bindingEnergy(level);
        return BoundFree.karzasLatter().crossSection(atom, level, photon)
                / BoundFree.kramers().crossSection(atom, level, photon);
    }

    @Property
    void theGroundStateFollowsStobbesClosedForm(@ForAll @DoubleRange(min = -3, max = 4) double logMomentum) {
        double k = Math.pow(10, logMomentum);
        double exact = 8
                * Math.PI
                * Math.sqrt(3)
                / (1 + k * k)
                * Math.exp(-4 * Math.atan(k) / k)
                / -Math.expm1(-2 * Math.PI / k);
        assertClose(exact * MASS_FACTOR, boundFree(SHELLS, 0, 1 + k * k), 1e-9);
    }

    @Property
    void highShellsJoinTheFreeFreeFactor(
            @ForAll @IntRange(min = 100, max = 200) int shell,
            @ForAll @DoubleRange(min = -2, max = 6) double logPhoton) {
        double photon = Math.pow(10, logPhoton);
        assertClose(
                Sommerfeld.exact(1e-9, photon) * MASS_FACTOR,
                boundFree(SHELLS, shell - 1, photon * shell * shell),
                1e-3);
    }

    @Property(tries = 30)
    void orbitalsAverageToTheirShell(
            @ForAll @IntRange(min = 1, max = 6) int shell,
            @ForAll @DoubleRange(min = 1, max = 100) double overThreshold) {
        Atom atom = Hydrogen.fineStructure();
        double sum = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            sum += atom.levels().get(level).shell() == shell
                    ? atom.weight(level) * boundFree(atom, level, overThreshold)
                    : 0;
        }
        assertClose(boundFree(SHELLS, shell - 1, overThreshold), sum / (2 * shell * shell), 1e-10);
    }

    @Test
    void orbitalsHaveTheirOwnEdges() {
        Continuum continuum = serialized(Continuum.karzasLatter(Hydrogen.fineStructure()));
        assertClose(1.478e-21, continuum.crossSection(2, continuum.atom().bindingEnergy(2)), 2e-3, "2s");
        assertClose(1.355e-21, continuum.crossSection(3, continuum.atom().bindingEnergy(3)), 2e-3, "2p");
        assertEquals(0, continuum.crossSection(0, 13 * ELECTRON_VOLT));
    }

    @Test
    void otherElementsBorrowTheFactorOfTheNearestShells() {
        Atom atom = Atom.builder("X", new Element("X", 1e-26, 1, 1), RYDBERG / 6.25)
                .level(new Level("2s", 0, 2, 2, 0))
                .build();
        assertClose(
                (boundFree(SHELLS, 1, 2) + boundFree(SHELLS, 2, 2)) / 2 / MASS_FACTOR, boundFree(atom, 0, 2), 1e-12);
    }

    @Test
    void fastElectronsFollowBornsFormula() {
        assertClose(Math.sqrt(3) / Math.PI * Math.log(3), Sommerfeld.exact(1e10, 3e10), 1e-4);
    }

    @Property(tries = 25)
    void theTableMeetsADirectAverage(
            @ForAll @DoubleRange(min = 0, max = 9) double logTemperature,
            @ForAll @DoubleRange(min = -8, max = 4) double logPhoton) {
        double temperature = Math.pow(10, logTemperature);
        double thermal = BOLTZMANN * temperature / RYDBERG;
        double photon = thermal * Math.pow(10, logPhoton);
        double sum = 0;
        for (double log = -12; log < 3.5; log += 0.6) {
            double x = Math.exp(log);
            // The exact formula overflows for the slowest electrons.
            double factor = x * thermal + photon > 1e-4
                    ? Sommerfeld.exact(x * thermal, photon)
                    : Sommerfeld.gauntFactor(x * thermal, photon);
            sum += 0.6 * x * Math.exp(-x) * factor;
        }
        assertClose(sum, FreeFree.karzasLatter().gauntFactor(temperature, photon * RYDBERG), 1e-3);
    }

    @Test
    void freeFreeMeetsVanHoofAndStaysPositive() {
        // van Hoof et al., MNRAS 444, 420 (2014), at kT = Ry and hν = kT/10.
        assertClose(1.78261, FreeFree.karzasLatter().gauntFactor(RYDBERG / BOLTZMANN, RYDBERG / 10), 1e-3);
        for (double temperature = 1e-3; temperature < 1e13; temperature *= 10) {
            for (double photon = 1e-45; photon < 1; photon *= 10) {
                double factor = FreeFree.karzasLatter().gauntFactor(temperature, photon);
                assertTrue(factor > 0 && factor < 100, factor + " at " + temperature + " K, " + photon + " J");
            }
        }
        assertRefused(() -> FreeFree.karzasLatter().gauntFactor(Double.NaN, 1e-19), "NaN");
    }
}
