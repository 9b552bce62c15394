package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.radiation.slab.Slab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RadiationRecipesTest {
    @Test
    void aHostsLightGivesThePlanckRates() {
        RadiativeRates exact = RadiativeRates.planck(Continuum.kramers(Hydrogen.shells(20)), 6000, 0.5);
        assertClose(exact.photoionization(1), RadiationRecipes.hostsLight().photoionization(1), 1e-3);
    }

    @Test
    void aDenseAtmosphereIsInEquilibriumAtDepth(@TempDir Path folder) throws IOException {
        String table = "height_km,T_K,ne_m3,nH_m3\n0,9000,2e21,1e23\n500,9000,2e21,1e23\n1000,6000,1e18,1e21\n";
        Slab slab = RadiationRecipes.atmosphere(Files.writeString(folder.resolve("table.csv"), table));
        assertClose(1, slab.departureCoefficient(0, 1), 0.01);
    }

    @Test
    void anApproachingLayerIsBlueShifted() {
        double[] light = RadiationRecipes.movingLayer();
        assertBelow(0.01, light[1] / light[0], "the rest wavelength's share");
        assertClose(4.66, light[2], 0.02);
    }
}
