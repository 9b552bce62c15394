package org.corad.shock;

import static org.corad.core.Constants.SPEED_OF_LIGHT;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Line;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class EmergentLightTest {
    private static final ShockResult RESULT =
            Cases.shells(8, 40).refinement(0.5).build().solve();

    @Test
    void withoutShiftsTheEmergentFluxIsTheEscapingFlux() {
        EmergentSpectrum still = RESULT.emergentSpectrum()
                .withVelocities(new double[RESULT.profile().size()]);
        assertClose(RESULT.energyBalance().upstreamFlux(), still.totalFlux(Side.LOW), 0.01);
        assertClose(RESULT.energyBalance().downstreamFlux(), still.totalFlux(Side.HIGH), 0.01);
    }

    @Test
    void theLinesAreThoseOfTheSpectrumAndTheHigherOnesToo() {
        EmergentLines lines = RESULT.emergentLines();
        assertEquals(
                List.of("H_alpha", "H_beta", "H_gamma", "H_delta", "H_epsilon"),
                List.copyOf(lines.fluxes().keySet()));
        EmergentSpectrum whole = RESULT.emergentSpectrum().inFrame(40e3);
        Line alpha = RESULT.shockCase().model().atom().line(1, 2).orElseThrow();
        assertEquals(alpha, lines.lines().get("H_alpha"));
        assertClose(whole.lineFlux(Side.LOW, alpha), lines.fluxes().get("H_alpha"), 1e-3);
        assertClose(
                whole.balmerDecrement(Side.LOW).alphaOverBeta(),
                lines.balmerDecrement().get("H_alpha"),
                1e-3);
    }

    /** The gas that shines has nearly come to rest behind the shock, so it approaches the upstream gas at nearly 40 km/s. */
    @Test
    void theUpstreamGasSeesTheLinesShiftedToTheBlue() {
        double rest = RESULT.shockCase().model().atom().line(1, 4).orElseThrow().wavelength();
        double[] wavelengths = IntStream.rangeClosed(-200, 200)
                .mapToDouble(k -> rest * (1 + k * 500 / SPEED_OF_LIGHT))
                .toArray();
        double[] intensity = RESULT.emergentSpectrum().inFrame(40e3).intensity(Side.LOW, 1, wavelengths);
        double half = Arrays.stream(intensity).max().orElseThrow() / 2; // the line is thick, so its top is flat
        double centre = IntStream.range(0, intensity.length)
                .filter(k -> intensity[k] > half)
                .mapToDouble(k -> wavelengths[k])
                .average()
                .orElseThrow();
        double approach = SPEED_OF_LIGHT * (1 - centre / rest);
        assertTrue(approach > 30e3 && approach < 40e3, "approach " + approach);
    }
}
