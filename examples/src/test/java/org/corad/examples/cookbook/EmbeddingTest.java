package org.corad.examples.cookbook;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.light.Planck;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.reactor.Snapshot;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    private static final CellModel GAS = Embedding.model();

    @Test
    void hotAtomsHeatTheElectronsAndIonize() {
        Embedding.Outcome outcome = Embedding.step(GAS, 3);
        assertClose(4e-7 / Element.HYDROGEN.mass() * BOLTZMANN * 40_000, outcome.pressure(), 0.01);
        assertTrue(outcome.electronTemperature() > 12_000);
        assertTrue(outcome.ionization() > 0);
        assertTrue(outcome.groundStateSlope() < 0);
        assertEquals(
                List.of("H(1)", "H(2)", "H(3..40)", "H+", "e-"),
                GAS.variableNames().subList(0, 5));
    }

    @Test
    void gasInTheHostsBlackBodyStaysInEquilibriumButRadiatesInItsDarkness() {
        double[] lit = GAS.toCell(Saha.atPressure(GAS.kinetics().atom(), 100, 12_000));
        double[] dark = lit.clone();
        Embedding.stepInHostLight(GAS, lit, wavelength -> Planck.intensity(wavelength, 12_000), 1e-4);
        Embedding.stepInHostLight(GAS, dark, wavelength -> 0, 1e-4);
        assertClose(12_000, GAS.electronTemperature(lit, 0), 1e-4);
        int energy = GAS.layout().internalEnergy();
        assertBelow(0.99, dark[energy] / lit[energy], "energy left in the dark");
    }

    @Test
    void theUniformPlasmaIonizesAndRecombines() {
        Atom hydrogen = GAS.kinetics().atom();
        List<Snapshot> history = UniformPlasma.relaxation(hydrogen);
        assertTrue(history.get(2).plasma().ionizationDegree()
                > 100 * history.get(0).plasma().ionizationDegree());
        double[] coefficients = UniformPlasma.coefficients(hydrogen);
        // About 0.45 photons of Hα for each recombination in case B.
        assertClose(0.45, coefficients[1] / (hydrogen.energy(2) - hydrogen.energy(1)) / coefficients[0], 0.15);
    }
}
