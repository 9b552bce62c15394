package org.corad.shock;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.validity.Warning;
import org.corad.core.validity.WarningKind;
import org.corad.radiation.Optics;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stated errors against real solves on finer grids and longer domains. */
class ShockErrorsTest {
    private static final ShockSolver PLAIN = ShockSolver.create().withErrorEstimates(false);
    private static final Optics OPTICS = Preset.STANDARD.optics(Hydrogen.shells(4));
    private static final ShockResult PAPERS = papers().build().solve();

    private static ShockCase.Builder papers() {
        return Cases.shells(4, 40).cells(240);
    }

    private static ShockCase.Builder refined(double kilometresPerSecond) {
        return ShockCase.builder()
                .preset(Preset.REFINED)
                .model(Preset.REFINED.model(Hydrogen.shells(3)))
                .speed(1e3 * kilometresPerSecond)
                .cells(120);
    }

    private static ShockResult longer(ShockResult result) {
        return PLAIN.solve(ErrorCoverageTest.longer(result));
    }

    private static Optional<Warning> warning(ShockResult result, WarningKind kind) {
        return result.warnings().stream()
                .filter(each -> each.kind().equals(kind))
                .findAny();
    }

    static Stream<Named<Optics>> coarseOptics() {
        return Stream.of(
                Named.of("5 nodes a line", OPTICS.withNodesPerLine(5)),
                Named.of("9 nodes a line", OPTICS.withNodesPerLine(9)),
                Named.of("the fewest wavelengths", OPTICS.refined(0.05)),
                Named.of("1 angle", OPTICS.withAngles(1)),
                Named.of("2 angles", OPTICS.withAngles(2)));
    }

    @ParameterizedTest
    @MethodSource("coarseOptics")
    void aGridThatCannotBeCoarsenedIsComparedWithAFinerOne(Optics optics) {
        ShockResult coarse = papers().optics(optics).build().solve();
        for (Headline headline : List.of(Headline.PRE_SHOCK_IONIZATION, Headline.HALF_IONIZATION_DISTANCE)) {
            double real = Math.abs(coarse.value(headline) - PAPERS.value(headline));
            assertBelow(coarse.discretisationError(headline).orElseThrow(), real, "the change of " + headline);
        }
        assertTrue(warning(coarse, WarningKind.GRID_ERROR).isPresent());
    }

    @Test
    void thePapersShockKeepsItsLengthsAndSaysHowFarItMovesOnLongerOnes() {
        assertEquals(List.of(2000.0, 500.0), List.of(PAPERS.upstreamLength(), PAPERS.downstreamLength()));
        ShockResult longer = longer(PAPERS);
        for (Headline headline : Headline.values()) {
            double real = Math.abs(longer.value(headline) - PAPERS.value(headline));
            assertBelow(2 * PAPERS.numericalError(headline).orElseThrow(), real, "the change of " + headline);
            if (real > 0.05 * PAPERS.value(headline)) {
                assertClose(real, PAPERS.domainError(headline).orElseThrow(), 0.15, headline.name());
            }
        }
        String finding = warning(PAPERS, WarningKind.DOMAIN_ERROR).orElseThrow().finding();
        assertTrue(finding.contains("upstream flux") && !finding.contains("pressure"), finding);
    }

    @Test
    void theEstimateChangesNoResult() {
        ShockResult plain = PLAIN.solve(PAPERS.shockCase());
        assertEquals(PAPERS.convergence().iterations(), plain.convergence().iterations());
        for (Headline headline : Headline.values()) {
            assertEquals(PAPERS.value(headline), plain.value(headline));
            assertTrue(plain.numericalError(headline).isEmpty());
        }
        assertEquals(List.of(), plain.warnings());
    }

    @Test
    void aShockWithoutTransferHasADomainErrorToo() {
        ShockResult cut =
                papers().withoutRadiation().downstreamLength(7).build().solve();
        Headline peak = Headline.PEAK_IONIZATION;
        assertClose(
                longer(cut).value(peak) - cut.value(peak), cut.domainError(peak).orElseThrow(), 0.2);
    }

    /** On 60 cells its precursor is fully ionized, and on 480 not yet. Four times the lengths shorten it by 13%. */
    @Test
    @Tag("slow")
    void aPrecursorOnTheVergeOfFullIonizationIsJudgedOnCellsThatShowThat() {
        ShockResult result = Cases.shells(5, 66.7708)
                .composition(Composition.solar())
                .pressure(21.1821)
                .temperature(4923.9)
                .build()
                .solve();
        Headline distance = Headline.HALF_IONIZATION_DISTANCE;
        assertClose(0.133, result.domainError(distance).orElseThrow() / result.value(distance), 0.5);
    }

    /** Coarse cells leave two thirds of the atoms that fine ones do. Four times the lengths ionize 0.137% more. */
    @Test
    @Tag("slow")
    void theErrorOfANearlyIonizedPrecursorGoesWithItsAtoms() {
        ShockResult result = Cases.shells(5, 65.6962)
                .pressure(0.114698)
                .temperature(3667.62)
                .starlight(7432)
                .build()
                .solve();
        ShockResult finer = PLAIN.solve(ErrorCoverageTest.finer(result));
        assertEquals(
                List.of(),
                ErrorCoverageTest.Verdict.of(result, finer::value, longer(result)::value)
                        .uncovered());
    }

    /** With the coarse grids' wavelengths, the longer domain ionizes the precursor by 10% more, and not by 16%. */
    @Test
    @Tag("slow")
    void aLongPrecursorIsJudgedOnAllWavelengths() {
        ShockResult result = refined(48.8522)
                .model(Preset.REFINED.model(Hydrogen.shells(5)))
                .pressure(364.88)
                .temperature(5899.74)
                .cells(480)
                .build()
                .solve();
        Headline ions = Headline.PRE_SHOCK_IONIZATION;
        assertClose(
                longer(result).value(ions) - result.value(ions),
                result.domainError(ions).orElseThrow(),
                0.15);
    }

    /** The star outshines the flow, and no solve converges on four times the lengths. */
    @Test
    @Tag("slow")
    void anEstimateThatGivesUpSaysSo() {
        ShockResult result = Cases.shells(5, 21.0697)
                .composition(Composition.solar())
                .pressure(23.8842)
                .temperature(2217.18)
                .starlight(11_665)
                .build()
                .solve();
        assertTrue(result.domainError(Headline.PEAK_IONIZATION).isEmpty());
        assertTrue(result.discretisationError(Headline.PEAK_IONIZATION).isPresent());
        assertTrue(warning(result, WarningKind.DOMAIN_ERROR)
                .orElseThrow()
                .finding()
                .contains("gave up"));
    }

    @Test
    void refinedChoosesLengthsThatSuffice() {
        assertSuffice(refined(62).build().solve());
    }

    /** On the lengths that hold as much gas as the paper's, its distance is 125 m. */
    @Test
    @Tag("slow")
    void refinedChoosesLengthsThatSufficeForASlowShockInAColdMixture() {
        ShockResult result = refined(26.3)
                .model(Preset.REFINED.model(Hydrogen.shells(5)))
                .composition(Composition.parse("H:1,He:0.1"))
                .massDensity(2.06e-8)
                .temperature(2040)
                .cells(240)
                .build()
                .solve();
        assertSuffice(result);
        assertBelow(96, result.value(Headline.HALF_IONIZATION_DISTANCE), "distance");
    }

    private static void assertSuffice(ShockResult result) {
        assertEquals(Optional.empty(), warning(result, WarningKind.DOMAIN_ERROR));
        assertTrue(result.upstreamLength() > 1e5);
        ShockResult longer = longer(result);
        for (Headline headline : Headline.values()) {
            assertClose(longer.value(headline), result.value(headline), 0.05, headline.name());
        }
    }

    @Test
    void refinedKeepsALengthThatIsGivenAndWarnsOfIt() {
        ShockResult result = refined(40).upstreamLength(2000).build().solve();
        assertEquals(2000, result.upstreamLength());
        assertTrue(result.downstreamLength() > 500);
        String finding = warning(result, WarningKind.DOMAIN_ERROR).orElseThrow().finding();
        assertTrue(finding.contains("pre-shock ionization"), finding);
        assertFalse(finding.contains("flux"), finding);
    }

    @Test
    void refinedDoesNotLetWarmGasRecombineOnALongerWay() {
        ShockResult result =
                refined(30).pressure(0.05).temperature(7000).build().solve();
        assertClose(2000 * 100 * 1.4, result.upstreamLength(), 0.5);
        assertTrue(warning(result, WarningKind.DOMAIN_ERROR).isPresent());
    }
}
