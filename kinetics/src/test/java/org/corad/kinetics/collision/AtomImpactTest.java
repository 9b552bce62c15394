package org.corad.kinetics.collision;

import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.testkit.Plasmas;
import org.corad.kinetics.testkit.RateChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtomImpactTest {
    private static final Atom HYDROGEN = Hydrogen.shells(40);
    private static final AtomCollisions DRAWIN = AtomCollisions.of(HYDROGEN, Element.HYDROGEN, AtomImpact.drawin());
    private static final AtomCollisions ARGON = AtomCollisions.of(Argon.atom(), Argon.ELEMENT, AtomImpact.glassLiu());
    private static final double SLOPE = 1.2e-23 / ELECTRON_VOLT;

    /** The formula worked out apart, to two digits. */
    @ParameterizedTest
    @CsvSource({"1e4, 4.9e-24, 8.3e-26", "2e4, 3.0e-21, 3.5e-22", "3e4, 2.9e-20, 6.5e-21"})
    void drawinsRatesOutOfHydrogensGroundState(double temperature, double excitation, double ionization) {
        assertClose(excitation, DRAWIN.excitation(0, 1, temperature), 0.03);
        assertClose(ionization, DRAWIN.ionization(0, temperature), 0.03);
    }

    @Test
    void anAtomChangesAHighShellNoMoreOftenThanItScattersTheElectron() {
        assertClose(4e-19 * 2.188e6 / 39, DRAWIN.excitation(38, 39, 2e4), 1e-3);
    }

    /** Hoffert and Lien, Phys. Fluids 10, 1769 (1967), print this for a slope of 1.2e-23 m²/eV and a half. */
    @ParameterizedTest
    @ValueSource(doubles = {1e4, 25_000})
    void argonsFirstStepHasThePublishedForm(double t) {
        var rates = AtomCollisions.of(Argon.atom(), Argon.ELEMENT, AtomImpact.twoStep(SLOPE / 2));
        double published = 1.68e-26 * Math.pow(t, 1.5) * (135_300 / t + 2) * Math.exp(-135_300 / t);
        assertClose(published, outOfTheGround(rates, t), 0.02);
        assertClose(published / 1.2, outOfTheGround(ARGON, t), 0.02);
    }

    @Test
    void aLinearCrossSectionIsTheQuadratureOfItself() {
        double gap = HYDROGEN.energy(1);
        double limit = HYDROGEN.ionizationEnergy();
        AtomImpact closed = AtomImpact.drawin()
                .withLinearExcitation(Helium.ELEMENT, 0, 1, SLOPE)
                .withLinearIonization(Helium.ELEMENT, 0, SLOPE);
        AtomImpact summed = AtomImpact.none()
                .withExcitation(Helium.ELEMENT, 0, 1, energy -> SLOPE * (energy - gap))
                .withIonization(Helium.ELEMENT, 0, energy -> SLOPE * (energy - limit));
        var first = serialized(AtomCollisions.of(HYDROGEN, Helium.ELEMENT, closed.scaled(3)));
        var second = AtomCollisions.of(HYDROGEN, Helium.ELEMENT, summed);
        assertClose(3 * second.excitation(0, 1, 2e4), first.excitation(0, 1, 2e4), 1e-9);
        assertClose(3 * second.ionization(0, 2e4), first.ionization(0, 2e4), 1e-9);
        assertEquals(0, second.excitation(0, 2, 2e4));
        assertEquals(
                DRAWIN.excitation(0, 1, 2e4),
                AtomCollisions.of(HYDROGEN, Element.HYDROGEN, closed).excitation(0, 1, 2e4));
    }

    @Provide
    Arbitrary<Double> temperatures() {
        return Plasmas.wide().temperatures();
    }

    @Property(tries = 30)
    void reversesKeepDetailedBalance(@ForAll("temperatures") double t) {
        for (AtomCollisions rates : List.of(DRAWIN, ARGON)) {
            RateChecks.excitationBalance(
                    rates.atom(), t, (i, j) -> rates.excitation(i, j, t), (j, i) -> rates.deexcitation(j, i, t), 1e-12);
            RateChecks.ionizationBalance(
                    rates.atom(), t, i -> rates.ionization(i, t), i -> rates.threeBodyRecombination(i, t), 1e-12);
        }
    }

    /** Wright et al., AIAA J. 43, 2558 (2005), for argon; averages of a swarm-tested cross-section for helium. */
    @ParameterizedTest
    @CsvSource({"2000, 0.19, 6.48", "6000, 0.66, 6.84", "10000, 1.12, 6.78", "20000, 2.23, 6.18"})
    void argonAndHeliumBringTheirMomentumTransfer(double t, double argonOverPi, double helium) {
        assertClose(
                Math.PI * 1e-20 * argonOverPi,
                Collisions.drawin(Argon.atom()).elastic().crossSection(t),
                0.015);
        assertClose(
                1e-20 * helium, Collisions.drawin(Helium.shells(1)).elastic().crossSection(t), 0.015);
    }

    @Test
    void refusesBadInput() {
        assertEquals(AtomImpact.none(), AtomImpact.drawin().scaled(0));
        assertRefused(() -> AtomImpact.drawin().scaled(-1), "factor on atom impact = -1.0");
        assertRefused(() -> AtomImpact.twoStep(Double.NaN), "slope", "NaN");
        assertRefused(() -> DRAWIN.excitation(0, 1, 0), "heavy temperature = 0.0");
        assertRefused(() -> DRAWIN.ionization(40, 1e4), "level index = 40");
        AtomImpact beyond = AtomImpact.none().withLinearIonization(Element.HYDROGEN, 50, SLOPE);
        assertRefused(
                () -> AtomCollisions.of(HYDROGEN, Element.HYDROGEN, beyond).ionization(0, 1e4), "= 50");
    }

    private static double outOfTheGround(AtomCollisions rates, double temperature) {
        return IntStream.range(1, rates.atom().levelCount())
                .mapToDouble(level -> rates.excitation(0, level, temperature))
                .sum();
    }
}
