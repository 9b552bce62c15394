package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.corad.core.thermo.PlasmaState;
import org.junit.jupiter.api.Test;

class MixtureRecipesTest {
    @Test
    void aMirasGasArrivesMolecular() {
        PlasmaState gas = MixtureRecipes.mira().freeStream().plasma();
        assertClose(1e-7, gas.massDensity(), 1e-12);
        assertTrue(2 * gas.moleculeDensity() > 0.5 * gas.nucleusDensity());
    }

    @Test
    void hotSolarGasIonizesItsHydrogenAndNotItsHelium() {
        Map<String, Double> species = MixtureRecipes.heatedSolarGas();
        assertTrue(species.get("H+") > 0.1 * species.get("H"));
        assertTrue(species.get("He+") < 0.01 * species.get("He"));
    }
}
