package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Argon;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.ode.IntegrationException;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TrappedShockTest {
    private static final ShockCase ARGON = ShockCase.builder()
            .speed(5292.5)
            .pressure(682.666)
            .temperature(296.6)
            .model(Preset.STANDARD.model(Argon.atom()))
            .trappedRadiation()
            .cells(240)
            .build();

    /** Glass and Liu, J. Fluid Mech. 84, 55 (1978), figure 7. */
    @Test
    void argonAtMachSixteenAndAHalfMeetsTheMeasurement() {
        ShockResult result = serialized(ARGON).solve();
        assertClose(0.147, result.value(Headline.PEAK_IONIZATION), 0.1);
        assertClose(0.115, result.stateAt(0.04).plasma().ionizationDegree(), 0.1);
        assertClose(0.0164, result.value(Headline.HALF_IONIZATION_DISTANCE), 0.25);
        assertBelow(15_000, result.value(Headline.PEAK_ELECTRON_TEMPERATURE), "peak electron temperature");
        double radiated = IntStream.range(0, result.profile().size())
                .mapToDouble(cell -> result.radiativeLoss(cell) * result.cellWidth(cell))
                .sum();
        assertClose(result.energyBalance().enthalpyDrop(), radiated, 1e-5);
        assertTrue(radiated > 0.3 * result.energyBalance().incomingFlux());
    }

    @Test
    void withoutLightItEndsAtTheEquilibriumJump() {
        ShockCase shock = ARGON.toBuilder().withoutRadiation().build();
        assertEquals(Optional.empty(), shock.trappedRadiation());
        PlasmaState end = shock.solve().stateAt(0.1).plasma();
        assertClose(0.158, end.ionizationDegree(), 0.01);
        assertClose(13_150, end.heavyTemperature(), 0.01);
    }

    @Test
    void aMarchThatStopsShortGivesAdviceThatWorks() {
        ShockCase.Builder thin = ShockCase.builder()
                .preset(Preset.PAPER)
                .model(Preset.PAPER.model(Hydrogen.shells(1)))
                .trappedRadiation()
                .speed(140e3)
                .pressure(1.3e-4)
                .temperature(5500)
                .cells(120);
        IntegrationException failure = assertThrows(
                IntegrationException.class, thin.downstreamLength(1e10).build()::solve);
        assertTrue(
                failure.getMessage().contains("m behind the jump, so try a --downstream below that"),
                failure::getMessage);
        assertTrue(thin.downstreamLength(failure.time() / 2)
                .build()
                .solve()
                .convergence()
                .converged());
    }

    @Tag("slow")
    @Test
    void gasThatRecombinesToTheLastIonStillGetsCells() {
        ShockResult result = Cases.shells(5, 858.274)
                .composition(Composition.solar())
                .trappedRadiation()
                .pressure(0.0068)
                .temperature(5139)
                .downstreamLength(1.15e11)
                .cells(120)
                .build()
                .solve();
        assertBelow(1e-20, result.stateAt(1e11).plasma().ionizationDegree(), "ionization at the end");
    }

    @Tag("slow")
    @Test
    void coolHydrogenIonizesAndShinesOnlyWithAtomImpact() {
        Atom atom = Hydrogen.shells(4);
        ShockCase.Builder cool = ShockCase.builder()
                .speed(20e3)
                .pressure(0.12)
                .temperature(1500)
                .cells(120)
                .refinement(0.5);
        ShockResult refined = cool.preset(Preset.REFINED)
                .model(Preset.REFINED.model(atom))
                .build()
                .solve();
        assertTrue(refined.value(Headline.PEAK_IONIZATION) > 0.005);
        assertTrue(refined.energyBalance().radiated()
                > 0.2 * refined.energyBalance().incomingFlux());
        ShockResult standard = cool.model(Preset.STANDARD.model(atom))
                .trappedRadiation()
                .build()
                .solve();
        assertBelow(1e-10, standard.value(Headline.PEAK_IONIZATION), "ionization by electrons alone");
    }

    @Test
    void gasAtRoomTemperatureIonizesWithFullTransferToo() {
        Atom helium = Helium.shells(2);
        ShockCase.Builder shock = ShockCase.builder()
                .speed(25e3)
                .pressure(100)
                .temperature(300)
                .cells(120)
                .refinement(0.25)
                .model(StateToState.of(Collisions.recommended(helium)));
        double transferred = shock.build().solve().value(Headline.PEAK_IONIZATION);
        assertClose(shock.trappedRadiation().build().solve().value(Headline.PEAK_IONIZATION), transferred, 0.1);
    }

    @Test
    void refusesAnotherAtomsContinuumAndAnInflowThatNeedsTransfer() {
        assertRefused(
                () -> ARGON.toBuilder()
                        .trappedRadiation(Continuum.kramers(Hydrogen.shells(2)))
                        .build(),
                "Ar");
        assertRefused(() -> ARGON.toBuilder().inflow(Inflow.STATISTICAL).build(), "transferred");
    }
}
