package org.corad.shock;

import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Ions;
import org.corad.radiation.Optics;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RadiatingIonsTest {
    private static final ShockCase SHOCK = Cases.shells(4, 55)
            .refinement(0.25)
            .composition(Composition.parse("H:1,He:0.1"))
            .build();

    private static ShockResult solveWith(Optics ion) {
        return SHOCK.toBuilder()
                .optics(SHOCK.optics().orElseThrow().withIon(ion))
                .build()
                .solve();
    }

    private static double heliumIonsAhead(ShockResult result) {
        return result.profile().preShock().plasma().elements().get(1).ionizationDegree();
    }

    @Test
    void transferredHeliumIsIonizedAheadAndShowsItsLines() {
        Atom helium = SHOCK.mixture().elements().get(1).atom();
        Optics optics = Optics.of(Continuum.kramers(helium));
        ShockResult absorbing = SHOCK.solve();
        ShockResult radiating = solveWith(optics);
        Cases.assertConserves(radiating);
        assertTrue(heliumIonsAhead(radiating) > 100 * heliumIonsAhead(absorbing));
        // What helium emits now counts in the fluxes.
        assertTrue(radiating.energyBalance().outsideRangeLoss()
                < absorbing.energyBalance().outsideRangeLoss() / 2);
        Line line = optics.transferredLines().stream()
                .filter(each -> Math.abs(each.wavelength() - 1083.3e-9) < 1e-9)
                .findFirst()
                .orElseThrow();
        assertTrue(radiating.emergentSpectrum().lineFlux(Side.LOW, line) > 0);
    }

    @Test
    @Tag("slow")
    void aFastShockTransfersTheLinesOfIonizedHelium() {
        ShockCase fast = SHOCK.toBuilder().speed(90e3).ions(Ions.ALL).cells(120).build();
        Optics ion = Optics.of(Continuum.kramers(fast.mixture().models().get(2).atom()));
        ShockResult result = fast.toBuilder()
                .optics(fast.optics().orElseThrow().withIon(ion))
                .build()
                .solve();
        assertTrue(result.emergentSpectrum()
                        .lineFlux(Side.LOW, ion.atom().line(1, 2).orElseThrow())
                > 0);
    }

    @Test
    void opticsForAnIonThatTheGasLacksAreRefused() {
        assertRefused(() -> solveWith(Optics.of(Continuum.kramers(Helium.ion(3)))), "He+, 3 shells", "the gas has");
    }
}
