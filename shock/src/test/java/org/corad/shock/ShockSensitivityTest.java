package org.corad.shock;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.RateUncertainty;
import org.junit.jupiter.api.Test;

class ShockSensitivityTest {
    private static final Atom ATOM = Hydrogen.shells(4);
    private static final KineticModel MODEL = StateToState.of(ATOM);

    private static ShockCase.Builder shock(KineticModel model) {
        return ShockCase.builder().model(model).upstreamLength(2000).downstreamLength(500);
    }

    @Test
    void theyAgreeWithColdSolvesAndTheErrorCoversJohnsonsRates() {
        ShockSensitivity sensitivity =
                ShockSolver.create().sensitivity(shock(MODEL).build().solve());
        assertEquals(List.of(RateFamily.EXCITATION, RateFamily.IONIZATION, RateFamily.ELASTIC), sensitivity.families());
        for (RateFamily family : sensitivity.families()) {
            ShockResult up = shock(MODEL.withScaling(RateScaling.none().times(family, 1.15)))
                    .build()
                    .solve();
            ShockResult down = shock(MODEL.withScaling(RateScaling.none().times(family, 1 / 1.15)))
                    .build()
                    .solve();
            for (Headline headline : Headline.values()) {
                double expected = Math.log(up.value(headline) / down.value(headline)) / (2 * Math.log(1.15));
                assertEquals(
                        expected,
                        sensitivity.of(headline, family),
                        Math.max(0.005, 0.05 * Math.abs(expected)),
                        headline + " to " + family);
            }
        }
        double johnson = shock(StateToState.of(Collisions.of(ATOM, ElectronImpact.johnson())))
                .build()
                .solve()
                .value(Headline.HALF_IONIZATION_DISTANCE);
        ShockSensitivity.Range range = sensitivity.physicalError(
                Headline.HALF_IONIZATION_DISTANCE, RateUncertainty.of(Collisions.drawin(ATOM)));
        assertTrue(range.low() < johnson && johnson < range.high(), johnson + " is outside " + range);
    }

    /** Without light the only length is the speed over a rate. */
    @Test
    void inTheDarkThoseOfALengthAddUpToMinusOne() {
        ShockResult dark = ShockCase.builder()
                .model(StateToState.of(Collisions.recommended(ATOM)))
                .composition(Composition.solar())
                .withoutRadiation()
                .build()
                .solve();
        ShockSensitivity sensitivity = ShockSolver.create().sensitivity(dark);
        assertEquals(5, sensitivity.families().size());
        assertClose(
                -1,
                sensitivity.families().stream()
                        .mapToDouble(family -> sensitivity.of(Headline.HALF_IONIZATION_DISTANCE, family))
                        .sum(),
                0.02);
    }
}
