package org.corad.examples.cookbook;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.junit.jupiter.api.Test;

class ViscousHostTest {
    private static final Mixture SATURN =
            Mixture.of(Composition.parse("H2:0.89,He:0.11"), GroupedModel.of(Hydrogen.shells(6), Grouping.mel(2)));

    @Test
    void theEquilibriumJumpIsFarCoolerThanTheFrozenOne() {
        double temperature = ViscousHost.stagnationTemperature(SATURN);
        // Dissociation and ionization take over half of the frozen jump's 28,800 K, and leave no molecules.
        assertTrue(temperature > 6000 && temperature < 28_800 / 2.0, temperature + " K");
    }

    @Test
    void heatIonsAndExcitationFlowToTheCoolerCell() {
        CellModel gas = CellModel.of(SATURN);
        double[] hot = gas.toCell(SATURN.equilibriumAtPressure(1e4, 11_000));
        double[] cool = gas.toCell(SATURN.equilibriumAtPressure(1e4, 10_900));
        double[] fluxes = ViscousHost.fluxes(gas, hot, cool, 1e-3);
        CellLayout layout = gas.layout();
        // Neutral hydrogen and helium together flow back; the ions drag the hydrogen with them.
        assertTrue(fluxes[0] + fluxes[2] < 0 && fluxes[layout.ions()] > 0 && fluxes[layout.groupEnergy(0)] > 0);
        assertTrue(fluxes[layout.internalEnergy()] > fluxes[layout.electronEnergy()]);
    }
}
