package org.corad.core.nist;

import static org.corad.core.Constants.ELECTRON_VOLT;
import static org.corad.core.Constants.HC;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.testing.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real exports, and the computed fine structure against them. */
@Tag("data")
class NistExportsTest {
    private static final Atom COMPUTED = Hydrogen.fineStructure();
    private static final List<String> LABELS =
            COMPUTED.levels().stream().map(Level::label).toList();

    private static NistReader reader(String name) {
        return NistReader.of(ReferenceData.path("nist/" + name));
    }

    private static Atom hydrogen(String lines) {
        return reader("H_I_levels_cm.tsv")
                .withLines(ReferenceData.path("nist/" + lines))
                .read()
                .atom();
    }

    private static int computed(Atom atom, int level) {
        return LABELS.indexOf(atom.levels().get(level).label());
    }

    @Test
    void computedEnergiesMeetNists() {
        Atom nist = reader("H_I_levels_cm.tsv").read().atom();
        assertEquals(94, nist.levelCount());
        assertEquals(COMPUTED.element(), nist.element());
        double worst = 0;
        for (int level = 0; level < 94; level++) {
            assertEquals(nist.weight(level), COMPUTED.weight(computed(nist, level)));
            worst = Math.max(worst, Math.abs(COMPUTED.energy(computed(nist, level)) - nist.energy(level)) / HC / 100);
        }
        System.out.println("worst energy error in 1/cm: " + worst);
        assertBelow(0.01, worst, "energy error in 1/cm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"H_I_lines_all.csv", "H_I_lines_170-1000nm.tsv", "H_I_lines_4-7um.txt"})
    void computedDecaysMeetNists(String file) {
        Atom nist = hydrogen(file);
        double[] errors = nist.lines().stream()
                .filter(line -> line.kind() == Line.Kind.ELECTRIC_DIPOLE)
                .filter(line -> {
                    Level lower = nist.levels().get(line.lower());
                    Level upper = nist.levels().get(line.upper());
                    // NIST gives the lines from a whole shell to a resolved one only as sums.
                    boolean shared = lower.shell() > 1 && lower.orbital() >= 0 && upper.orbital() < 0;
                    return lower.shell() != upper.shell() && !shared;
                })
                .mapToDouble(line -> COMPUTED.line(computed(nist, line.lower()), computed(nist, line.upper()))
                                        .orElseThrow()
                                        .einsteinA()
                                / line.einsteinA()
                        - 1)
                .map(Math::abs)
                .sorted()
                .toArray();
        System.out.println(file + ": worst of " + errors.length + " A values: " + errors[errors.length - 1]);
        assertBelow(1e-3, errors[errors.length - 1], "error of A");
    }

    @Test
    void computedDecaysFromWholeShellsSumToNists() {
        Atom nist = hydrogen("H_I_lines_all.csv");
        for (int shell = 2; shell <= 6; shell++) {
            for (int upper = 66; upper < 74; upper++) {
                assertClose(decayToShell(nist, upper, shell), decayToShell(COMPUTED, upper, shell), 1e-3);
            }
        }
        assertEquals(
                4,
                nist.lines().stream()
                        .filter(line -> line.kind() != Line.Kind.ELECTRIC_DIPOLE)
                        .count());
    }

    private static double decayToShell(Atom atom, int upper, int shell) {
        return atom.lines().stream()
                .filter(line ->
                        line.upper() == upper && atom.levels().get(line.lower()).shell() == shell)
                .mapToDouble(Line::einsteinA)
                .sum();
    }

    @Test
    void readsHeliumAndTin() {
        Atom helium = reader("He_I_levels_eV.txt").read().atom();
        assertEquals("He I, 192 levels", helium.name());
        assertClose(24.58738880 * ELECTRON_VOLT, helium.ionizationEnergy(), 1e-14);
        assertEquals("1s.2p 3P* 0", helium.levels().get(5).label());
        Atom tin = reader("Sn_II_levels_cm.tsv").read().atom();
        assertEquals("Sn II, 66 levels", tin.name());
        assertEquals(1, tin.element().ionWeight());
    }
}
