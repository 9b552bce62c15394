package org.corad.shock;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of the range, from a cold start. Few shells and cells keep them quick, and make them no easier. */
class HardShocksTest {
    @Tag("slow")
    @ParameterizedTest(name = "{0} km/s, {1} Pa, {2} K")
    @CsvSource({"100, 0.05, 3000", "100, 500, 8000", "75, 5, 5000", "45, 0.05, 5000", "15, 0.05, 3000", "60, 0.05, 8000"
    })
    void converges(double speed, double pressure, double temperature) {
        ShockResult result = Cases.shells(4, speed)
                .pressure(pressure)
                .temperature(temperature)
                .refinement(0.5)
                .build()
                .solve();
        Cases.assertConserves(result);
        assertFalse(result.isPrecursorCutOff());
        for (int cell = 0; cell < result.profile().size(); cell++) {
            for (double population : result.profile().state(cell).plasma().populations()) {
                assertTrue(population > 0);
            }
        }
    }

    /** The dim solution of a shorter domain ends in a fold, where the trapped Lyman light runs away. */
    @Tag("slow")
    @ParameterizedTest(name = "{0} km/s, {1} Pa, {2} K")
    @CsvSource({"17.3, 13.7, 3575", "20.77, 0.008173, 1821"})
    void slowShocksIgniteInALongDomain(double speed, double pressure, double temperature) {
        ShockResult result = Cases.shells(10, speed)
                .pressure(pressure)
                .temperature(temperature)
                .cells(120)
                .build()
                .solve();
        Cases.assertConserves(result);
        assertTrue(result.value(Headline.PEAK_IONIZATION) > 1e-3);
    }

    @Test
    void rarefiedGasShinesWithWhatTheFlowSupplies() {
        ShockResult result =
                Cases.shells(10, 60).pressure(1e-7).cells(120).build().solve();
        Cases.assertConserves(result);
        assertClose(0.2, result.energyBalance().radiated(), 0.2);
    }

    @Test
    void anAvalancheFarThinnerThanItsDistanceKeepsItsCells() {
        ShockResult result = Cases.shells(4, 79.38)
                .pressure(1.221e-7)
                .temperature(2580)
                .cells(120)
                .build()
                .solve();
        Cases.assertConserves(result);
        assertTrue(result.stateAt(result.downstreamLength()).plasma().heavyTemperature() > 5000, "no overshoot");
    }

    @Test
    void anIonizationFrontWithFarToGoGetsThereInFewSteps() {
        ShockResult result = Cases.shells(4, 115.9)
                .pressure(20.57)
                .temperature(7833)
                .cells(120)
                .build()
                .solve();
        Cases.assertConserves(result);
        assertFalse(result.isPrecursorCutOff());
        assertTrue(result.convergence().iterations() < 150, result.convergence().toString());
    }

    /** Found by random cold starts: a first guess that overshoots, an ionized zone being born, and a late ignition. */
    @Tag("slow")
    @ParameterizedTest(name = "{0} km/s, {1} Pa, {2} K")
    @CsvSource({"48.43, 0.09446, 3662", "76.26, 84.58, 4392", "18.59, 295.7, 3296"})
    void convergesInNarrowBands(double speed, double pressure, double temperature) {
        Cases.assertConserves(Cases.shells(5, speed)
                .pressure(pressure)
                .temperature(temperature)
                .cells(120)
                .build()
                .solve());
    }

    @Tag("slow")
    @Test
    void anIonizationFrontIsFollowedAmongMolecules() {
        ShockResult result = Cases.shells(5, 71.23)
                .composition(Composition.solar())
                .pressure(0.3213)
                .temperature(1920)
                .cells(120)
                .build()
                .solve();
        assertTrue(result.convergence().iterations() < 200, result.convergence().toString());
    }

    /** In the thick cells of the tail, the flux that Doppler shifts drive is far more than diffusion could carry. */
    @Tag("slow")
    @Test
    void aLongCoolingTailConvergesWithDopplerShifts() {
        ShockResult result = ShockCase.builder()
                .preset(Preset.REFINED)
                .model(Preset.REFINED.model(Hydrogen.shells(5)))
                .speed(29.33e3)
                .pressure(84.76)
                .temperature(2165)
                .upstreamLength(8.4e5)
                .downstreamLength(2.1e5)
                .maxIterations(60)
                .build()
                .solve();
        Cases.assertConserves(result);
    }

    @Test
    void frontsMayLeaveADomainThatIsFixed() {
        ShockResult shortAhead =
                Cases.shells(4, 90).upstreamLength(2000).refinement(0.5).build().solve();
        Cases.assertConserves(shortAhead);
        assertTrue(shortAhead.isPrecursorCutOff());
        ShockResult shortBehind = Cases.shells(4, 90)
                .downstreamLength(300)
                .refinement(0.5)
                .build()
                .solve();
        Cases.assertConserves(shortBehind);
        assertTrue(shortBehind.isRelaxationCutOff());
    }
}
