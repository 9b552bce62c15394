package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.WarningKind;
import org.junit.jupiter.api.Test;

class ShockSolverTest {
    private static final ShockCase SHOCK = Cases.shells(8, 40).build();
    private static final ShockResult RESULT =
            ShockSolver.create().withThreads(1).solve(SHOCK);

    @Test
    void thePapersGasGetsThePapersLengths() {
        assertEquals(2000, RESULT.upstreamLength());
        assertEquals(500, RESULT.downstreamLength());
        assertFalse(RESULT.isPrecursorCutOff());
        assertFalse(RESULT.isRelaxationCutOff());
    }

    @Test
    void fixedLengthsThatAreTooShortAreReported() {
        ShockResult result = SHOCK.toBuilder()
                .upstreamLength(10)
                .downstreamLength(20)
                .refinement(0.5)
                .build()
                .solve();
        assertTrue(result.isPrecursorCutOff());
        assertTrue(result.isRelaxationCutOff());
        assertEquals(10, result.upstreamLength());
    }

    @Test
    void aSlowShockGetsALongerDomain() {
        ShockResult result =
                SHOCK.toBuilder().speed(20e3).refinement(0.5).build().solve();
        assertTrue(result.downstreamLength() > 500);
        assertFalse(result.isRelaxationCutOff());
    }

    @Test
    void aPeakThatDependsOnTheLengthIsWarnedOfUntilItNoLongerDoes() {
        ShockCase.Builder thin = Cases.shells(4, 28).pressure(0.05).refinement(0.25);
        ShockResult chosen = thin.build().solve();
        ShockResult longer =
                thin.downstreamLength(16 * chosen.downstreamLength()).build().solve();
        assertFalse(chosen.isRelaxationCutOff());
        assertTrue(longer.value(Headline.PEAK_IONIZATION) > 1.1 * chosen.value(Headline.PEAK_IONIZATION));
        assertTrue(hasShortDomain(chosen));
        assertFalse(hasShortDomain(longer));
        assertFalse(hasShortDomain(RESULT));
    }

    private static boolean hasShortDomain(ShockResult result) {
        return result.warnings().stream().anyMatch(warning -> warning.kind() == WarningKind.SHORT_DOMAIN);
    }

    @Test
    void theCellsLossesAddUpToTheEnthalpyThatTheProfileLoses() {
        double radiated = 0;
        int cells = RESULT.profile().size();
        for (int cell = 0; cell < cells; cell++) {
            radiated += RESULT.radiativeLoss(cell) * RESULT.cellWidth(cell);
        }
        double drop = SHOCK.freeStream().enthalpyFlux()
                - RESULT.profile().state(cells - 1).enthalpyFlux();
        assertClose(drop, radiated, 2e-3);
    }

    @Test
    void statesBetweenCellsKeepTheFluxes() {
        for (double x : new double[] {-2000, -33.3, -1e-9, 0, 1e-9, 2.2, 500}) {
            assertClose(SHOCK.freeStream().massFlux(), RESULT.stateAt(x).massFlux(), 1e-10);
            assertClose(SHOCK.freeStream().momentumFlux(), RESULT.stateAt(x).momentumFlux(), 1e-10);
        }
        assertEquals(RESULT.profile().postShock(), RESULT.stateAt(0));
        assertRefused(() -> RESULT.stateAt(501), "501", "500");
    }

    /** The paper's finding in the cooling zone: only the Lyman continuum comes near the local Planck function. */
    @Test
    void theSpectrumIsThickOnlyInTheLymanContinuum() {
        double[] intensity = RESULT.meanIntensityAt(100);
        double temperature = RESULT.stateAt(100).plasma().electronTemperature();
        for (int k = 0; k < intensity.length; k++) {
            double wavelength = RESULT.spectralGrid().wavelength(k);
            double ratio = intensity[k] / Planck.intensity(wavelength, temperature);
            assertTrue(wavelength < 88e-9 || wavelength > 91e-9 || (ratio > 0.3 && ratio < 3), "ratio " + ratio);
            assertTrue(wavelength < 200e-9 || wavelength > 360e-9 || (ratio > 0 && ratio < 0.05), "ratio " + ratio);
        }
    }

    @Test
    void halvingTheCellsChangesLittle() {
        ShockResult fine = SHOCK.toBuilder().cells(2 * SHOCK.cells()).build().solve();
        assertClose(
                fine.value(Headline.HALF_IONIZATION_DISTANCE), RESULT.value(Headline.HALF_IONIZATION_DISTANCE), 0.01);
    }

    @Test
    void theErrorEstimateCoversRealRefinement() {
        ShockResult fine = SHOCK.toBuilder().refinement(3).build().solve();
        for (Headline headline : Headline.values()) {
            double estimate = RESULT.discretisationError(headline).orElseThrow();
            assertBelow(estimate, RESULT.value(headline) - fine.value(headline), headline.name());
            assertBelow(0.02, estimate / RESULT.value(headline), "estimate for " + headline);
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        ShockResult threaded = ShockSolver.create().withThreads(3).solve(SHOCK);
        for (int cell = 0; cell < RESULT.profile().size(); cell++) {
            assertArrayEquals(
                    RESULT.profile().state(cell).plasma().populations(),
                    threaded.profile().state(cell).plasma().populations());
        }
    }

    @Test
    void aRestartGivesTheColdAnswer() {
        ShockResult other =
                Cases.shells(5, 47).pressure(8).refinement(0.5).build().solve();
        for (ShockResult earlier : List.of(other, RESULT)) {
            assertSameAnswer(
                    RESULT, ShockSolver.create().withRestart(earlier.profile()).solve(SHOCK));
        }
    }

    @Test
    void accelerationDoesNotChangeTheAnswer() {
        ShockCase.Builder lines = Cases.shells(4, 40).refinement(0.25).maxIterations(5000);
        assertSameAnswer(
                lines.build().solve(),
                lines.iteration(Iteration.PRECONDITIONED).build().solve());
        ShockCase.Builder continuum = lines.optics(Cases.paperRange(4).withoutLines());
        assertSameAnswer(
                continuum.iteration(Iteration.ACCELERATED).build().solve(),
                continuum.iteration(Iteration.LAMBDA).build().solve());
    }

    private static void assertSameAnswer(ShockResult expected, ShockResult actual) {
        for (Headline headline : Headline.values()) {
            assertClose(expected.value(headline), actual.value(headline), SHOCK.tolerance(), headline.name());
        }
    }

    @Test
    void plainLambdaIterationWithLinesIsNeverTakenForConverged() {
        ShockCase plain = Cases.shells(4, 40)
                .refinement(0.25)
                .iteration(Iteration.LAMBDA)
                .maxIterations(200)
                .build();
        NotConvergedException failure = assertThrows(NotConvergedException.class, plain::solve);
        ShockResult last = failure.lastState();
        assertFalse(last.convergence().converged());
        assertEquals(200, last.convergence().iterations());
        assertTrue(last.energyBalance().error() > 0.1);
        assertTrue(failure.residual() > plain.tolerance());
        assertTrue(last.discretisationError(Headline.PEAK_IONIZATION).isEmpty());
    }

    @Test
    void statisticalInflowEntersMoreIonized() {
        ShockResult result = SHOCK.toBuilder()
                .inflow(Inflow.STATISTICAL)
                .refinement(0.5)
                .build()
                .solve();
        PlasmaState entering = result.stateAt(-2000).plasma();
        assertTrue(
                entering.ionizationDegree() > 10 * SHOCK.freeStream().plasma().ionizationDegree());
        assertClose(5, entering.pressure(), 1e-2);
    }

    @Test
    void theListenerSeesEveryIterationAndCanCancel() {
        List<Integer> seen = new ArrayList<>();
        ShockSolver solver =
                ShockSolver.create().withListener(progress -> seen.add(progress.iteration()) && seen.size() < 3);
        assertThrows(CancellationException.class, () -> solver.solve(SHOCK));
        assertEquals(List.of(1, 2, 3), seen);
    }

    @Test
    void casesAndResultsSurviveSerialization() {
        ShockResult copy = serialized(RESULT);
        assertArrayEquals(RESULT.meanIntensityAt(2), copy.meanIntensityAt(2));
        assertEquals(
                RESULT.value(Headline.HALF_IONIZATION_DISTANCE),
                copy.shockCase().solve().value(Headline.HALF_IONIZATION_DISTANCE));
    }

    @Test
    void badRequestsAreRefusedBeforeTheyStart() {
        assertRefused(() -> ShockCase.builder().pressure(Double.NaN), "pressure", "NaN");
        assertRefused(() -> ShockCase.builder().pressure(-1), "pressure", "-1.0");
        assertRefused(() -> SHOCK.toBuilder().refinement(100).build().solve(), "needs about", "MB", "-Xmx");
        assertRefused(
                () -> SHOCK.toBuilder()
                        .optics(Preset.STANDARD.optics(Hydrogen.shells(9)))
                        .build(),
                "same atom");
    }
}
