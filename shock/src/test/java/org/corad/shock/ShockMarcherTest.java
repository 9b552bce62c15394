package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.FlowField;
import org.corad.shock.internal.flow.ImplicitMarch;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.strategy.GridFitting;
import org.junit.jupiter.api.Test;

class ShockMarcherTest {
    private static final ShockCase SHOCK = Cases.shells(6, 40).build();
    private static final FlowState BEHIND =
            Jump.CONSERVATIVE.across(SHOCK.freeStream(), ElectronCompression.ISOTHERMAL);

    @Test
    void withoutLightTheGasRelaxesToSahaEquilibriumAndKeepsItsEnthalpy() {
        FlowState end = ShockMarcher.of(SHOCK.model()).march(BEHIND, 5000).get(0);
        PlasmaState gas = end.plasma();
        assertClose(gas.heavyTemperature(), gas.electronTemperature(), 1e-6);
        PlasmaState saha = Saha.atPressure(gas.atom(), gas.pressure(), gas.heavyTemperature());
        assertClose(saha.ionizationDegree(), gas.ionizationDegree(), 1e-5);
        assertClose(BEHIND.enthalpyFlux(), end.enthalpyFlux(), 1e-10);
    }

    @Test
    void inACavityTheGasTakesTheWallsTemperature() {
        var cavity = RadiativeRates.planck(Continuum.kramers(SHOCK.model().atom()), 9000, 1);
        PlasmaState gas = ShockMarcher.of(SHOCK.model().withRadiativeRates(cavity))
                .march(BEHIND, 1e5)
                .get(0)
                .plasma();
        assertClose(9000, gas.heavyTemperature(), 1e-5);
    }

    /** Two discretisations that share only the equations: the cells must close in on the integrator at second order. */
    @Test
    void theImplicitMarchConvergesOnItAtSecondOrder() {
        double coarse = marchError(240);
        double fine = marchError(480);
        assertBelow(5e-3, fine, "error in ionization");
        assertTrue(coarse / fine > 3.3, "error ratio " + coarse / fine);
    }

    private static double marchError(int cells) {
        ShockProfile shape =
                SHOCK.toBuilder().withoutRadiation().build().solve().profile();
        CellGrid grid = GridFitting.fit(SHOCK, new Domain(100, 100), cells, shape);
        var field = new FlowField(SHOCK, new FlowEquations(SHOCK.mixture()), grid);
        RadiativeRates dark = RadiativeRates.none(SHOCK.model().atom());
        assertTrue(new ImplicitMarch(field).run(cell -> dark, null));
        List<FlowState> exact =
                ShockMarcher.of(SHOCK.model()).march(BEHIND, Arrays.copyOfRange(grid.centres(), grid.shock(), cells));
        ShockProfile marched = field.toProfile();
        double worst = 0;
        for (int k = 0; k < exact.size(); k++) {
            double ionization = marched.state(grid.shock() + k).plasma().ionizationDegree();
            worst = Math.max(worst, Math.abs(ionization - exact.get(k).plasma().ionizationDegree()));
        }
        return worst;
    }

    @Test
    void distancesMustAscend() {
        assertRefused(() -> ShockMarcher.of(SHOCK.model()).march(BEHIND, 2, 1), "distance 1", "[2.0,");
    }
}
