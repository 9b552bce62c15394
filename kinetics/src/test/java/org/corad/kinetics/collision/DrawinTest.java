package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.testing.AwkwardAtom;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawinTest {
    private static final Atom HYDROGEN = Hydrogen.shells(12);
    private static final Atom AWKWARD = AwkwardAtom.ATOM;
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final Drawin DRAWIN = ElectronImpact.drawin();

    // The expected values in the next two tests come from a separate evaluation of the formulas, to six digits.
    @ParameterizedTest
    @CsvSource({"1.1, 6.85250e-22, 6.15878e-22", "4, 7.85713e-21, 7.06170e-21", "100, 1.24457e-21, 1.11857e-21"})
    void crossSectionsOfTheGroundState(double overThreshold, double excitation, double ionization) {
        assertClose(
                excitation, DRAWIN.excitationCrossSection(HYDROGEN, 0, 1, overThreshold * HYDROGEN.energy(1)), 1e-5);
        assertClose(
                ionization,
                DRAWIN.ionizationCrossSection(HYDROGEN, 0, overThreshold * HYDROGEN.bindingEnergy(0)),
                1e-5);
        assertEquals(0, DRAWIN.ionizationCrossSection(HYDROGEN, 0, HYDROGEN.bindingEnergy(0) / overThreshold));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5000, 1.66565e-25, 5.36783e-29",
        "0, 50000, 1.42294e-15, 5.62426e-16",
        "1, 10000, 3.42576e-14, 1.76781e-15",
        "9, 5000, 1.46094e-09, 2.44595e-11",
        "9, 50000, 9.32211e-10, 3.02652e-11"
    })
    void rateCoefficientsOfHydrogen(int level, double temperature, double toNextShell, double ionization) {
        Collisions collisions = Collisions.drawin(HYDROGEN);
        assertClose(toNextShell, collisions.excitation(level, level + 1, temperature), 1e-5);
        assertClose(ionization, collisions.ionization(level, temperature), 1e-5);
    }

    @Property(tries = 60)
    void ratesAreMaxwellianAveragesOfTheCrossSections(
            @ForAll @IntRange(max = 10) int lower,
            @ForAll @IntRange(min = 1, max = 11) int jump,
            @ForAll @IntRange(min = 17, max = 70) int tenthsOfDecade) {
        int upper = Math.min(11, lower + jump);
        double temperature = Math.pow(10, tenthsOfDecade / 10.0);
        double gap = Math.max(Drawin.SMALLEST_GAP, AWKWARD.energy(upper) - AWKWARD.energy(lower));
        assertClose(
                scaledAverage(e -> DRAWIN.excitationCrossSection(AWKWARD, lower, upper, e), gap, temperature),
                DRAWIN.scaledExcitation(AWKWARD, lower, upper, temperature),
                1e-8);
        assertClose(
                scaledAverage(
                        e -> DRAWIN.ionizationCrossSection(AWKWARD, lower, e),
                        AWKWARD.bindingEnergy(lower),
                        temperature),
                DRAWIN.scaledIonization(AWKWARD, lower, temperature),
                1e-8);
    }

    @Test
    void everyPairIsCoupled() {
        for (int upper = 1; upper < AWKWARD.levelCount(); upper++) {
            for (int lower = 0; lower < upper; lower++) {
                double rate = Collisions.drawin(AWKWARD).deexcitation(upper, lower, 1e4);
                assertTrue(rate > 0 && rate < 1e-10, upper + " to " + lower + ": " + rate);
            }
        }
    }

    @Test
    void onlyTheGroundSubshellCountsEveryOuterElectron() {
        for (int level = 0; level < 2; level++) {
            double binding = AWKWARD.bindingEnergy(level);
            double hydrogenic = DRAWIN.ionizationCrossSection(HYDROGEN, 0, 2 * Hydrogen.IONIZATION_ENERGY)
                    * Math.pow(Hydrogen.IONIZATION_ENERGY / binding, 2);
            assertClose((2 - level) * hydrogenic, DRAWIN.ionizationCrossSection(AWKWARD, level, 2 * binding), 1e-12);
        }
    }

    @Test
    void degenerateOrbitalsMixAsIfALineJoinedThem() {
        double gap = Drawin.SMALLEST_GAP / 10;
        // f = (ΔE / 3 Ry) R², and R² is 27 for 2s and 2p.
        Atom withLine = secondShell(gap)
                .dipoleLine(1, 2, 9 * gap / Hydrogen.IONIZATION_ENERGY)
                .build();
        assertClose(
                DRAWIN.scaledExcitation(withLine, 1, 2, 1e4),
                DRAWIN.scaledExcitation(secondShell(0).build(), 1, 2, 1e4),
                1e-7);
    }

    @Test
    void refusesBadArguments() {
        assertRefused(() -> DRAWIN.excitationCrossSection(HYDROGEN, 3, 3, 1e-18), "lower level = 3");
        assertRefused(() -> DRAWIN.ionizationCrossSection(HYDROGEN, 0, -1), "electron energy = -1.0");
    }

    private static Atom.Builder secondShell(double gap) {
        return Atom.builder("H", Element.HYDROGEN, Hydrogen.IONIZATION_ENERGY)
                .level(new Level("1s", 0, 2, 1, 0))
                .level(new Level("2s", HYDROGEN.energy(1), 2, 2, 0))
                .level(new Level("2p", HYDROGEN.energy(1) + gap, 6, 2, 1));
    }

    private static double scaledAverage(DoubleUnaryOperator crossSection, double threshold, double temperature) {
        double kT = BOLTZMANN * temperature;
        double sum = 0;
        for (int start = -25; start < 4; start++) {
            sum += RULES.legendre(12, start, start + 1).integrate(logExcess -> {
                double x = Math.exp(logExcess);
                return crossSection.applyAsDouble(threshold + x * kT) * (threshold / kT + x) * Math.exp(-x) * x;
            });
        }
        return Collisions.meanSpeed(temperature) * sum;
    }
}
