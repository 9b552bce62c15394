package org.corad.core.nist;

import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports that are easily taken for something else. The numbers are NIST's. */
class MisleadingExportsTest {
    private static final String HEADER = "Configuration,Term,J,Level (cm-1)\n";
    private static final String NITROGEN = HEADER + """
            2s2.2p3,4S*,3/2,0
            2s2.2p2.(3P).3p,2S*,1/2,93581.550
            2s2.2p2.(3P).5d,2P,3/2,112801.031
            2s2.2p2.(3P).5d,2P,1/2,112807.567
            2s2.2p2.(3P).5d,2F,5/2,112812.518
            N II (2p2 3P<0>),Limit,---,117225.7
            """;

    @TempDir
    Path folder;

    private NistReader reader(String levels) throws IOException {
        return NistReader.of(Files.writeString(folder.resolve("levels.csv"), levels));
    }

    private NistAtom read(String levels, String lines) throws IOException {
        return reader(levels)
                .withLines(Files.writeString(folder.resolve("lines.txt"), lines))
                .read();
    }

    private static void assertNoted(NistAtom atom, String words) {
        assertTrue(atom.notes().toString().contains(words), atom.notes().toString());
    }

    /** The sums are over the measured levels of each term at 10,000 K. */
    @ParameterizedTest
    @CsvSource({
        "'2p3,4S*,3/2', N II (2p2 3P<0>), 117225.7, 8.88",
        "'2p2,3P,0', C II (2s2.2p 2P*<1/2>), 90820.3, 5.96",
        "'3p6,1S,0', Ar II (3s2.3p5 2P*<3/2>), 127109.8, 5.63",
        "'5p6,1S,0', Xe II (5p5 2P*<3/2>), 97833.8, 4.44",
        "'3d6.4s2,5D,4', Fe II (3d6.(5D).4s a 6D<9/2>), 63737.7, 28.3",
        "'2p4,3P,2', O II (2p3 4S*<3/2>), 109837.0, 4",
        "'4f7.5d.6s2,9D*,2', Gd II (4f7.(8S*).5d.(9D*).6s 10D*<5/2>), 49601.5, 43.6",
        "'4f3.6s2,4I*,9/2', 'Pr II (4f3.(4I*<9/2>).6s<1/2> (9/2,1/2)*<4>)', 44140, 19.3",
        "'4f10.6s2,5I,8', 'Dy II (4f10.(5I<8>).6s (8,1/2)<17/2>)', 47902, 32.2",
        "'6p3,4S*,3/2', 'Bi II (6s2.6p2 (1/2,1/2)<0>)', 58762, 1"
    })
    void theLowestLimitStandsForItsWholeTerm(String ground, String ion, double limit, double sum) throws IOException {
        assertClose(
                sum,
                reader(HEADER + ground + ",0\n\"" + ion + "\",Limit,---," + limit + "\n")
                        .read()
                        .atom()
                        .element()
                        .ionWeight(),
                0.02);
    }

    @Test
    void listedLimitsOfTheGroundTermReplaceTheEstimateAndOtherTermsDoNotCount() throws IOException {
        NistAtom argon = reader(HEADER + """
                3p6,1S,0,0
                Ar II (3p5 2P*<3/2>),Limit.,---,127109.842
                Ar II (3p5 2P*<1/2>),Limit,---,128541.425
                Ar II (3s.3p6 2S<1/2>),Limit,---,235831.3
                """).read();
        assertClose(5.6277, argon.atom().element().ionWeight(), 1e-4);
        assertNoted(argon, "weight is 5.63");
    }

    @Test
    void aMultipletsAverageIsNoLine() throws IOException {
        NistAtom read = read(NITROGEN, """
                 Mult. | Terms    | Ei           Ek        | gi   gk | Aki      |
                  No.  |          | (cm-1)       (cm-1)    |         | s^-1     |
                 98    | 2S* - 2P | 93581.55 - 112803.21   | 2 - 6   | 1.87e+06 |
                       |          | 93581.550 - 112807.567 | 2 - 2   | 1.87e+06 |
                       |          | 93581.550 - 112801.031 | 2 - 4   | 1.87e+06 |
                """);
        assertEquals(
                List.of(2, 3), read.atom().lines().stream().map(Line::upper).toList());
        assertNoted(read, "whole multiplet");
    }

    @Test
    void aNearMissIsAnotherLevelUnlessTheWholeFileIsOfAnotherEdition() throws IOException {
        String header = "Aki,Ei(cm-1),Ek(cm-1),g_i,g_k\n";
        NistAtom same = read(
                NITROGEN,
                header + "1e6,93581.55,112807.57,2,2\n1e6,93581.55,112801.03,2,4\n1e6,93581.55,112803.21,2,6\n");
        assertEquals(2, same.atom().lines().size());
        assertNoted(same, "not the same");
        NistAtom other = read(NITROGEN, header + "1e6,93582.35,112808.37,2,2\n1e6,93582.35,112801.83,2,4\n");
        assertEquals(2, other.atom().lines().size());
        assertNoted(other, "nearest levels");
    }

    @Test
    void levelsThatCannotDecayAreCountedAndNamed() throws IOException {
        String levels =
                "Configuration,Term,J,g,Level (cm-1)\n1s,2S,1/2,2,0\n2,,,8,82259.158\n3,,,18,97492.304\nH II,Limit,---,,109678.77\n";
        String visible = "Aki(s^-1),Ei(cm-1),Ek(cm-1)\n4.4101e7,82259.158,97492.304\n";
        assertEquals(
                List.of("1 level has no line to decay by: '2', and no dipole line reaches the ground state"),
                read(levels, visible).notes());
        assertEquals(List.of(), read(levels, visible + "4.6986e8,0,82259.158\n").notes());
    }

    @ParameterizedTest
    @CsvSource({"He, 438908.9, He II", "Ca, 95751.9, Ca II"})
    void anIonsLevelsAreNotTakenForTheNeutralAtoms(String element, double limit, String ion) throws IOException {
        Atom atom = reader(HEADER + "1s,2S,1/2,0\n,Limit,---," + limit + "\n")
                .withElement(element)
                .withIonWeight(1)
                .read()
                .atom();
        assertRefused(atom::requireNeutral, ion, "is an ion");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Configuration,Term,J,Level (eV)\nROWS",
                "Level, g and J of helium\nConfiguration,Term,J,Level\n,,,eV\nROWS",
                "# Configuration,Term,J,Level\n# -,-,-,[eV]\nROWSSource: Kramida, A., Ralchenko, Yu., Reader, J., and others\n"
            })
    void titlesUnitsAndFootersChangeNothing(String layout) throws IOException {
        String rows = "1s2,1S,0,0\n1s.2s,3S,1,19.82\nHe II (1s 2S<1/2>),Limit,---,24.587\n";
        NistAtom helium = reader(layout.replace("ROWS", rows)).read();
        assertEquals(2, helium.atom().levelCount());
        assertClose(19.82 * Constants.ELECTRON_VOLT, helium.atom().energy(1), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Level (meV)", "Level (10^3 cm-1)", "Level\n,,,kJ/mol"})
    void aUnitThatIsNotKnownIsNotIgnored(String heading) throws IOException {
        NistReader reader =
                reader("Configuration,Term,J," + heading + "\n1s2,1S,0,0\nHe II (1s 2S<1/2>),Limit,---,24\n");
        assertRefused(() -> reader.withEnergyUnit(EnergyUnit.ELECTRON_VOLT).read(), "unit", "is unknown");
    }
}
