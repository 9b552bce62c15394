package org.corad.shock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Hydrogen;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.StateToState;
import org.junit.jupiter.api.Test;

class ShockLimitsTest {
    private static ShockCase.Builder coarse() {
        return ShockCase.builder().model(StateToState.of(Hydrogen.shells(4))).refinement(0.25);
    }

    private static List<WarningKind> kinds(ShockCase.Builder shock) {
        return warnings(shock).stream().map(Warning::kind).toList();
    }

    /** All but those of the numerical errors, which such coarse grids would always get. */
    private static List<Warning> warnings(ShockCase.Builder shock) {
        return ShockSolver.create()
                .withErrorEstimates(false)
                .solve(shock.build())
                .warnings();
    }

    @Test
    void thePapersShockHasNone() {
        assertEquals(List.of(), kinds(coarse()));
    }

    @Test
    void coldDenseGasNeverIonizesAndIsNotSentToALongerDomain() {
        assertEquals(
                List.of(WarningKind.MOLECULES, WarningKind.FEW_ELECTRONS, WarningKind.NO_IONIZATION),
                kinds(coarse().speed(20e3).pressure(100).temperature(300)));
    }

    @Test
    void aShortDomainIsNotTakenForGasThatNeverIonizes() {
        for (double length : new double[] {0.01, 5}) {
            List<Warning> warnings = warnings(coarse().withoutRadiation().downstreamLength(length));
            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).remedy().startsWith("raise --downstream"), warnings.toString());
        }
    }

    @Test
    void warmThinInflowRecombinesOnItsWay() {
        assertTrue(kinds(coarse().speed(20e3).pressure(0.01053).temperature(7000))
                .contains(WarningKind.INFLOW_RECOMBINES));
    }
}
