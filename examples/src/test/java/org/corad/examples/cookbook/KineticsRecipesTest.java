package org.corad.examples.cookbook;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Test;

class KineticsRecipesTest {
    private static final Atom ATOM = Hydrogen.shells(40);

    @Test
    void levelByLevel() {
        assertTrue(KineticsRecipes.ionizationRate(ATOM) > 0);
    }

    @Test
    void inGroups() {
        List<KineticModel> models = KineticsRecipes.groupedModels(Collisions.drawin(ATOM));
        assertEquals(List.of(4, 5), models.stream().map(m -> m.species().size()).toList());
        double saha = Saha.atPressure(ATOM, 100, 12_000).ionDensity();
        models.forEach(
                model -> assertClose(saha, KineticsRecipes.steadyState(model).ionDensity(), 1e-9));
    }

    @Test
    void automatic() {
        Atom atom = Hydrogen.shells(10);
        PlasmaState shocked = Saha.atPressure(atom, 20, 5000).withTemperatures(40_000, 5000);
        var found = KineticsRecipes.automatic(Collisions.drawin(atom), shocked, RadiativeRates.none(atom));
        assertBelow(0.02, found.ionizationError(), "error");
        assertBelow(4, found.groups(atom).size(), "groups");
    }
}
