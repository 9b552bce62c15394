package org.corad.shock;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StateToState;
import org.junit.jupiter.api.Test;

/** The 40 km/s shock with other atoms and rates, on coarse grids that all of them share. */
class RealAtomsTest {
    private static final ShockResult STANDARD = coarse().build().solve();

    private static ShockCase.Builder coarse() {
        return ShockCase.builder().speed(40e3).cells(120).maxIterations(100);
    }

    @Test
    void theFineStructureGivesTheSameShockAsWholeShells() {
        ShockResult fine = coarse().model(StateToState.of(Hydrogen.fineStructure()))
                .build()
                .solve();
        Cases.assertConserves(fine);
        assertClose(
                STANDARD.profile().peak(PlasmaState::ionizationDegree),
                fine.profile().peak(PlasmaState::ionizationDegree),
                0.01);
        assertClose(STANDARD.profile().halfIonizationDistance(), fine.profile().halfIonizationDistance(), 0.15);
    }

    @Test
    void theRefinedShockConservesAndIonizesSooner() {
        ShockResult refined = coarse().preset(Preset.REFINED).build().solve();
        Cases.assertConserves(refined);
        assertTrue(refined.profile().halfIonizationDistance()
                < 0.8 * STANDARD.profile().halfIonizationDistance());
    }
}
