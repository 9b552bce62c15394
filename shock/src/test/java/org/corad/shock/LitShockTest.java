package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.Planck;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shocks with light at their boundaries, and with lines as they really form. */
class LitShockTest {
    private static final Atom ATOM = Hydrogen.shells(7);

    private static ShockCase.Builder refined() {
        return ShockCase.builder()
                .preset(Preset.REFINED)
                .model(Preset.REFINED.model(ATOM))
                .cells(120);
    }

    @Test
    void aStarShinesThroughTheShockAndTheEnergyBalances() {
        ShockResult result = refined().starlight(6500).build().solve();
        Cases.assertConserves(result);
        EnergyBalance balance = result.energyBalance();
        assertClose(5.670374e-8 * Math.pow(6500, 4), balance.enteringDownstream(), 1e-3);
        assertEquals(0, balance.enteringUpstream());
        EmergentSpectrum spectrum = result.emergentSpectrum();
        assertClose(balance.upstreamFlux(), spectrum.totalFlux(Side.LOW), 2e-3);
        assertClose(balance.downstreamFlux(), spectrum.totalFlux(Side.HIGH), 0.03);
        assertClose(Planck.intensity(550e-9, 6500), spectrum.intensity(Side.LOW, 1, 550e-9)[0], 0.01);
    }

    /** The star ionizes the far gas to 0.6 and 0.8, and half of that would be reached at 1.9 m and 1500 m. */
    @ParameterizedTest(name = "{0} km/s")
    @CsvSource({"40, 0.465, 1.7", "30, 0.255, 8"})
    void whatAStarIonizesIsNotTheShocks(double speed, double peak, double distance) {
        ShockResult result =
                Cases.shells(10, speed).starlight(12_000).cells(120).build().solve();
        assertClose(peak, result.value(Headline.PEAK_IONIZATION), 0.03);
        assertClose(distance, result.value(Headline.HALF_IONIZATION_DISTANCE), 0.03);
        assertFalse(result.isRelaxationCutOff());
        List<String> warnings =
                result.warnings().stream().map(Warning::toString).toList();
        assertTrue(warnings.stream().anyMatch(text -> text.startsWith("the star ionizes")), warnings.toString());
        assertTrue(warnings.stream().noneMatch(text -> text.contains("raise --downstream")), warnings.toString());
    }

    /** The star's ionization draws the length out to 128 km, where the gas is too far from any solution. */
    @Test
    @Tag("slow")
    void aSlowShockDoesNotFailOnALengthThatOnlyTheStarAskedFor() {
        ShockResult result =
                Cases.shells(4, 20).starlight(12_000).cells(120).build().solve();
        Cases.assertConserves(result);
        assertBelow(1e5, result.downstreamLength(), "length");
        assertBelow(500, result.value(Headline.HALF_IONIZATION_DISTANCE), "distance");
    }

    @Test
    void aCoolStarLeavesThePeakAlone() {
        ShockResult result =
                Cases.shells(4, 40).starlight(4000).cells(120).build().solve();
        assertEquals(result.profile().halfIonizationDistance(), result.value(Headline.HALF_IONIZATION_DISTANCE));
        assertTrue(result.warnings().stream().map(Warning::kind).noneMatch(WarningKind.LIT_BOUNDARY::equals));
    }

    @Test
    void ionizingLightFromUpstreamIonizesTheGasOnItsWayIn() {
        ShockCase.Builder shock = Cases.shells(5, 30).cells(120).upstreamLength(2000);
        Boundary ultraviolet = (wavelength, cosine) -> wavelength < 91e-9 && wavelength > 70e-9 ? 5e12 : 0;
        double dark = shock.build().solve().value(Headline.PRE_SHOCK_IONIZATION);
        ShockResult lit = shock.boundary(Side.LOW, ultraviolet).build().solve();
        Cases.assertConserves(lit);
        assertBelow(
                0.3, dark / lit.value(Headline.PRE_SHOCK_IONIZATION), "ionization in the dark, over that in the light");
    }

    /** The first release's physics gave 1.23e6 W/m² within 1 nm, and 2.08e6 with windows 8 times as wide. */
    @Tag("slow")
    @Test
    void aDenseShocksHalphaKeepsItsWings() {
        Atom atom = Hydrogen.shells(40);
        Optics optics = Optics.of(Continuum.karzasLatter(atom))
                .withOtherLines(OtherLines.ESCAPE_FACTOR)
                .withProfile(LineProfile.voigt())
                .withStark(StarkBroadening.sutton());
        ShockCase.Builder shock = ShockCase.builder()
                .speed(60e3)
                .pressure(41.26)
                .model(StateToState.of(Collisions.of(atom, ElectronImpact.johnson())))
                .cells(120);
        Line alpha = atom.line(1, 2).orElseThrow();
        ShockResult eightfold = shock.optics(optics.withWindowScale(8)).build().solve();
        assertClose(2.08e6, eightfold.emergentSpectrum().lineFlux(Side.LOW, alpha), 0.01);
        EmergentSpectrum own = ShockSolver.create()
                .withRestart(eightfold.profile())
                .solve(shock.optics(optics).build())
                .emergentSpectrum();
        double flux = own.lineFlux(Side.LOW, alpha);
        assertTrue(flux > 2.08e6, "flux " + flux);
        Optics doubled = optics.withTransferredLines(List.of(alpha)).withWindow(alpha, 0.2 * alpha.wavelength());
        assertClose(own.withOptics(doubled).lineFlux(Side.LOW, alpha), flux, 0.02);
    }

    @Test
    void badLightIsRefused() {
        assertRefused(() -> refined().starlight(Double.NaN), "starlight", "NaN");
        assertRefused(() -> refined().starlight(6500).withoutRadiation().build(), "light that enters");
        assertRefused(
                () -> refined()
                        .boundary(Side.HIGH, (wavelength, cosine) -> -1)
                        .build()
                        .solve(),
                "entering intensity",
                "-1");
    }
}
