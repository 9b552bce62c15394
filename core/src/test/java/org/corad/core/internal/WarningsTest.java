package org.corad.core.internal;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static final Atom ATOM = Hydrogen.shells(40);

    private static List<WarningKind> kinds(PlasmaState gas) {
        return new Warnings()
                .plasma(gas).molecules(gas, "").fewElectrons(gas, "").decays(gas.atom()).toList().stream()
                        .map(Warning::kind)
                        .toList();
    }

    @Test
    void ordinaryPlasmasGetNone() {
        assertEquals(List.of(), kinds(Saha.atPressure(ATOM, 5, 5000)));
        assertEquals(List.of(), kinds(Saha.atPressure(Hydrogen.fineStructure(), 150, 10_000)));
    }

    @Test
    void eachLimitIsFoundWhereItIsPassed() {
        assertEquals(List.of(WarningKind.MOLECULES, WarningKind.FEW_ELECTRONS), kinds(Saha.atPressure(ATOM, 100, 300)));
        assertEquals(List.of(WarningKind.DISSOLVED_LEVELS), kinds(Saha.atHeavyDensity(ATOM, 3e22, 15_000)));
        assertEquals(List.of(WarningKind.NON_IDEAL), kinds(Saha.atHeavyDensity(Hydrogen.shells(1), 1e26, 20_000)));
        assertEquals(List.of(WarningKind.TOO_HOT), kinds(Saha.atPressure(ATOM, 5, 2e7)));
    }

    /** At 3000 K, log10(p_H² / p_H2) is 3.392 in Pa, from Barklem and Collet's partition function. */
    @Test
    void halfOfTheNucleiAreBoundWhereTheEquilibriumConstantSaysSo() {
        double nuclei = Math.pow(10, 3.392) / (BOLTZMANN * 3000);
        assertClose(0.5, GasMeasures.molecularFraction(Saha.atHeavyDensity(ATOM, nuclei, 3000)), 0.01);
    }

    @Test
    void theAtomThatAWarningNamesMendsIt() {
        Warning warning = new Warnings()
                .plasma(Saha.atHeavyDensity(ATOM, 3e22, 15_000))
                .toList()
                .get(0);
        int shells = Integer.parseInt(warning.remedy().replaceAll("\\D", ""));
        assertEquals(List.of(), kinds(Saha.atHeavyDensity(Hydrogen.shells(shells), 3e22, 15_000)));
    }

    @Test
    void theWorstOfAKindIsKeptAndPrintedWithItsLimit() {
        assertEquals(
                "[the gas is colder than the rates were made for (the electron temperature in K is 2, below 50)]",
                new Warnings()
                        .temperature(20)
                        .temperature(2)
                        .temperature(30)
                        .temperature(100)
                        .toList()
                        .toString());
    }

    @Test
    void aKindSurvivesSerializationAsItself() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(WarningKind.MOLECULES);
        }
        assertSame(
                WarningKind.MOLECULES,
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
