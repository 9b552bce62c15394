package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydrogenRatesTest {
    private static final Atom ATOM = Hydrogen.shells(200);
    private static final Johnson JOHNSON = ElectronImpact.johnson();
    private static final List<ElectronImpact> BOTH = List.of(JOHNSON, ElectronImpact.vriensSmeets());

    /** The published closed forms, evaluated apart from this code. Shell 0 is the ion. */
    @ParameterizedTest
    @CsvSource({
        "1, 2, 10000, 2.43809e-19, 1.06100e-19", "1, 3, 5000, 5.33460e-27, 3.78661e-27",
                "2, 3, 50000, 4.74689e-13, 1.97586e-13",
        "10, 11, 10000, 3.82878e-10, 1.75409e-10", "1, 0, 10000, 4.71658e-22, 1.46507e-21",
                "2, 0, 5000, 1.74622e-17, 4.41860e-17",
        "10, 0, 50000, 1.49105e-11, 1.93734e-11"
    })
    void meetTheClosedForms(int from, int to, double temperature, double johnson, double vriensSmeets) {
        for (ElectronImpact choice : BOTH) {
            Collisions collisions = Collisions.of(ATOM, serialized(choice));
            double rate = to == 0
                    ? collisions.ionization(from - 1, temperature)
                    : collisions.excitation(from - 1, to - 1, temperature);
            assertClose(choice == JOHNSON ? johnson : vriensSmeets, rate, 1e-5, choice.toString());
        }
    }

    @Test
    void arePositiveForEveryShellAndTemperature() {
        for (ElectronImpact choice : BOTH) {
            for (double temperature = 0.1; temperature < 2e9; temperature *= 3) {
                for (int lower = 0; lower < 200; lower += 1 + lower / 8) {
                    assertTrue(choice.scaledIonization(ATOM, lower, temperature) > 0);
                    for (int upper = lower + 1; upper < 200; upper += upper - lower) {
                        double rate = choice.scaledExcitation(ATOM, lower, upper, temperature);
                        assertTrue(rate > 0 && rate < 1, choice + " " + lower + "-" + upper + " at " + temperature);
                    }
                }
            }
        }
    }

    @Property(tries = 50)
    void aCrossSectionFunctionGivesItsRate(
            @ForAll @IntRange(max = 23) int level, @ForAll @DoubleRange(min = 2, max = 7) double logTemperature) {
        double t = Math.pow(10, logTemperature);
        ElectronImpact own = ElectronImpact.drawin()
                .withExcitation(level, level + 1, e -> JOHNSON.excitationCrossSection(ATOM, level, level + 1, e))
                .withIonization(level, e -> JOHNSON.ionizationCrossSection(ATOM, level, e));
        assertClose(
                JOHNSON.scaledExcitation(ATOM, level, level + 1, t),
                own.scaledExcitation(ATOM, level, level + 1, t),
                1e-6);
        assertClose(JOHNSON.scaledIonization(ATOM, level, t), serialized(own).scaledIonization(ATOM, level, t), 1e-6);
        assertEquals(ElectronImpact.drawin().scaledIonization(ATOM, 50, t), own.scaledIonization(ATOM, 50, t));
    }

    @Property(tries = 50)
    void aTableIsJoinedByStraightLines(@ForAll @DoubleRange(min = 2, max = 7) double logTemperature) {
        double t = Math.pow(10, logTemperature);
        double edge = ATOM.bindingEnergy(0);
        double[] energies = {2 * edge, 3 * edge, 5 * edge};
        CrossSection same = e -> 1e-21
                * (e < 2 * edge ? 4 * (e / edge - 1) : e < 3 * edge ? 4 : e < 5 * edge ? 7 - e / edge : 10 * edge / e);
        ElectronImpact table = serialized(JOHNSON.withIonization(0, energies, new double[] {4e-21, 4e-21, 2e-21}));
        assertClose(
                JOHNSON.withIonization(0, same).scaledIonization(ATOM, 0, t), table.scaledIonization(ATOM, 0, t), 1e-4);
    }

    @Test
    void aTableMayStartBelowTheThreshold() {
        ElectronImpact flat =
                JOHNSON.withExcitation(0, 1, new double[] {0, 1e4 * ELECTRON_VOLT}, new double[] {1e-20, 1e-20});
        double exact = 1e-20 * Collisions.meanSpeed(1e4) * (1 + ATOM.energy(1) / (BOLTZMANN * 1e4));
        assertClose(exact, flat.scaledExcitation(ATOM, 0, 1, 1e4), 1e-12);
    }

    @Test
    void fineStructureLevelsShareTheRatesOfTheirShells() {
        Atom fine = Hydrogen.fineStructure();
        for (ElectronImpact choice : BOTH) {
            double sum = 0;
            for (int upper = 1; upper <= 3; upper++) {
                sum += choice.scaledExcitation(fine, 0, upper, 1e4);
            }
            assertClose(choice.scaledExcitation(ATOM, 0, 1, 1e4), sum, 1e-14);
            assertEquals(
                    ElectronImpact.drawin().scaledExcitation(fine, 1, 2, 1e4),
                    choice.scaledExcitation(fine, 1, 2, 1e4));
        }
    }

    @Test
    void badInputIsRefused() {
        Atom helium = Atom.builder("He I", new Element("He", 6.6e-27, 2, 2), 24.6 * ELECTRON_VOLT)
                .level(new Level("1s2", 0, 1))
                .build();
        BOTH.forEach(choice -> assertRefused(() -> choice.scaledIonization(helium, 0, 1e4), "He I", "hydrogen only"));
        double[] areas = {1e-21, 2e-21};
        assertRefused(() -> JOHNSON.withIonization(0, new double[] {14, 20}, areas), "14.0 J");
        assertRefused(() -> JOHNSON.withIonization(0, new double[] {3e-18, 3e-18}, areas), "index 1");
        assertRefused(
                () -> JOHNSON.withIonization(0, new double[] {1e-19, 2e-19}, areas)
                        .scaledIonization(ATOM, 0, 1e4),
                "threshold");
        assertRefused(() -> JOHNSON.withIonization(0, e -> Double.NaN).scaledIonization(ATOM, 0, 1e4), "NaN");
        assertRefused(() -> JOHNSON.withIonization(200, e -> 0).scaledIonization(ATOM, 0, 1e4), "200", "199");
    }
}
