package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

/** Partial redistribution, and scattering in the continuum. */
class ScatteringTest {
    private static final Optics COMPLETE = Optics.of(Continuum.kramers(Hydrogen.shells(4)))
            .withProfile(LineProfile.voigt())
            .withWindowScale(1)
            .refined(0.6)
            .withAngles(3);
    private static final Optics PARTIAL = COMPLETE.withPartialRedistribution(true);
    private static final Line ALPHA = COMPLETE.atom().line(0, 1).orElseThrow();
    private static final double[] WIDTHS = Gases.refinedAtSurfaces(100, 1e-3, 2);

    private static PlasmaState[] uniform(PlasmaState gas) {
        var states = new PlasmaState[WIDTHS.length];
        Arrays.fill(states, gas);
        return states;
    }

    @Property(tries = 10)
    void aPlanckFieldStaysOne(
            @ForAll @DoubleRange(min = 3000, max = 30_000) double temperature,
            @ForAll @DoubleRange(min = 14, max = 23) double logDensity,
            @ForAll boolean fineStructure) {
        Optics optics = (fineStructure
                        ? Gases.FINE_STRUCTURE.refined(0.3)
                        : PARTIAL.withOtherLines(OtherLines.ESCAPE_FACTOR))
                .withPartialRedistribution(true)
                .withContinuumScattering(true);
        PlasmaState gas = Saha.atHeavyDensity(optics.atom(), Math.pow(10, logDensity), temperature);
        GasTransfer transfer = Gases.solved(optics, WIDTHS, uniform(gas), 1);
        Arrays.stream(Side.values()).forEach(side -> transfer.setBoundary(side, Boundary.thermal(temperature)));
        transfer.setScatteringTolerance(1e-10);
        transfer.solve();
        double[] intensity = new double[optics.grid().size()];
        MutableRadiativeRates rates = transfer.newRates();
        for (int cell = 0; cell < WIDTHS.length; cell++) {
            transfer.meanIntensity(cell, intensity);
            for (int k = 0; k < intensity.length; k++) {
                assertClose(Planck.intensity(optics.grid().wavelength(k), temperature), intensity[k], 1e-7);
            }
            transfer.rates(cell, rates);
            for (int k = 0; k < rates.lines().size(); k++) {
                Line line = rates.lines().get(k);
                if (line.kind() == Line.Kind.ELECTRIC_DIPOLE) {
                    assertClose(
                            gas.population(line.lower()) * rates.upward(k),
                            gas.population(line.upper()) * rates.downward(k),
                            1e-7);
                }
            }
        }
    }

    @Property(tries = 10)
    void redistributionKeepsTheNumberOfPhotonsThatALineEmits(@ForAll long seed) {
        var random = new Random(seed);
        var gas = new PlasmaState[WIDTHS.length];
        Arrays.setAll(gas, cell -> Gases.plausible(PARTIAL.atom(), random));
        GasTransfer complete = Gases.solved(COMPLETE, WIDTHS, gas, 1);
        GasTransfer partial = Gases.solved(PARTIAL, WIDTHS, gas, 1);
        assertBelow(1e-6, partial.scatteringError(), "what the iteration leaves");
        assertEquals(0, complete.scatteringSteps());
        assertTrue(partial.scatteringSteps() > 0);
        double[] expected = new double[PARTIAL.grid().size()];
        double[] emitted = new double[expected.length];
        for (int cell = 0; cell < WIDTHS.length; cell++) {
            complete.lineEmissivity(cell, expected);
            partial.lineEmissivity(cell, emitted);
            assertClose(PARTIAL.grid().integrate(expected), PARTIAL.grid().integrate(emitted), 1e-12);
            assertFalse(Arrays.equals(expected, emitted));
        }
    }

    /** Milne's problem: a thick layer that only scatters lets through {@code 4/(3τ + 6 q∞)} of the light, with q∞ = 0.7104. */
    @Property(tries = 5)
    void aLayerOfElectronsConservesPhotonsAndTransmitsWhatDiffuses(
            @ForAll @DoubleRange(min = 5, max = 1000) double depth) {
        Optics optics =
                COMPLETE.withoutLines().withRange(500e-9, 501e-9).withAngles(6).withContinuumScattering(true);
        double[] widths = Gases.refinedAtSurfaces(depth, 1e-3, 1.2);
        var gas = new PlasmaState[widths.length];
        Arrays.fill(
                gas,
                PlasmaState.of(optics.atom(), new double[] {1e-9, 0, 0, 0}, 0, 1e4, 1e4)
                        .withElectronDensity(1 / 6.6524587e-29));
        GasTransfer transfer = Gases.solved(optics, widths, gas, 1);
        transfer.setBoundary(Side.LOW, Boundary.uniform(1e9));
        transfer.setScatteringTolerance(1e-10);
        transfer.solve();
        assertClose(transfer.flux(0), transfer.flux(widths.length), 1e-6);
        double expected = Math.PI * 4 / (3 * depth + 6 * 0.7104);
        assertClose(expected, transfer.flux(0), 2e-3);
        var spectrum = EmergentSpectrum.of(optics, widths, List.of(gas)).withBoundary(Side.LOW, Boundary.uniform(1e9));
        assertClose(expected, spectrum.totalFlux(Side.HIGH), 0.01);
    }

    @Test
    void rayleighScatteringMeetsDalgarnosSeries() {
        Optics optics = COMPLETE.withoutLines().withRange(300e-9, 300.01e-9).withContinuumScattering(true);
        PlasmaState gas = PlasmaState.of(optics.atom(), new double[] {1e20, 0, 0, 0}, 0, 1e3, 1e3);
        double[] opacity = new double[optics.grid().size()];
        Gases.solved(optics, new double[] {1}, new PlasmaState[] {gas}, 1).opacity(0, opacity);
        double squareCentimetres =
                5.799e-13 / Math.pow(3000, 4) + 1.422e-6 / Math.pow(3000, 6) + 2.784 / Math.pow(3000, 8);
        assertClose(1e16 * squareCentimetres, opacity[0], 0.02);
    }

    @Property(tries = 5)
    void frequentElasticCollisionsGiveCompleteRedistributionBack(
            @ForAll @DoubleRange(min = 5000, max = 9000) double temperature) {
        PlasmaState thin =
                Saha.atHeavyDensity(PARTIAL.atom(), 1e20, temperature).withElectronDensity(1e15);
        assertBelow(0.7, lymanRatio(thin), "the flux in rare collisions, over that of complete redistribution");
        assertClose(1, lymanRatio(thin.withElectronDensity(1e24)), 1e-3);
    }

    private static double lymanRatio(PlasmaState gas) {
        ToDoubleFunction<Optics> flux =
                optics -> EmergentSpectrum.of(optics.withStark(StarkBroadening.sutton()), WIDTHS, List.of(uniform(gas)))
                        .lineFlux(Side.LOW, ALPHA);
        return flux.applyAsDouble(PARTIAL) / flux.applyAsDouble(COMPLETE);
    }

    @Test
    void theEmergentSpectrumCarriesTheTransferredFlux() {
        Optics optics = PARTIAL.withRange(121e-9, 122.2e-9).refined(2);
        double[] widths = Gases.refinedAtSurfaces(100, 1e-5, 1.2);
        var gas = new PlasmaState[widths.length];
        Arrays.fill(gas, Saha.atHeavyDensity(optics.atom(), 1e20, 6000));
        double emergent = EmergentSpectrum.of(optics, widths, List.of(gas)).totalFlux(Side.HIGH);
        assertClose(Gases.solved(optics, widths, gas, 1).flux(widths.length), emergent, 0.02);
    }

    @Test
    void onlyHydrogensFirstLymanLinesAreRedistributed() {
        assertEquals(
                List.of(1, 2),
                PARTIAL.redistributedLines().stream().map(Line::upper).toList());
        assertEquals(List.of(), Gases.DOUBLETS.withPartialRedistribution(true).redistributedLines());
        assertRefused(() -> new GasTransfer(PARTIAL.withWindowScale(10), WIDTHS, 1), "several Lyman lines");
    }
}
