package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class OpticsTest {
    @Property(tries = 60)
    void everyGridAscendsAndItsWeightsFillTheRange(
            @ForAll @DoubleRange(min = -1.3, max = 0.8) double logRefinement,
            @ForAll @DoubleRange(min = -1, max = 2) double logScale,
            @ForAll @DoubleRange(min = 20, max = 130) double minNanometres,
            @ForAll boolean everyLine,
            @ForAll boolean scaled,
            @ForAll LineNodes spread) {
        Optics optics = Gases.HYDROGEN
                .refined(Math.pow(10, spread == LineNodes.GAUSS_LEGENDRE ? -1 : logRefinement))
                .withRange(minNanometres * 1e-9, 1e-4)
                .withLineNodes(spread);
        optics = scaled ? optics.withWindowScale(Math.pow(10, logScale)) : optics;
        optics = everyLine ? optics.withTransferredLines(optics.atom().lines()) : optics;
        SpectralGrid grid = optics.grid();
        double sum = 0;
        for (int k = 0; k < grid.size(); k++) {
            assertTrue(grid.weight(k) > 0 && grid.wavelength(k) > (k == 0 ? 0 : grid.wavelength(k - 1)), "node " + k);
            sum += grid.weight(k);
        }
        assertClose(optics.maxWavelength() - optics.minWavelength(), sum, 1e-11);
        int lines = 0;
        for (LineWindow window : grid.windows()) {
            lines += window.lines().size();
            assertTrue(window.minWavelength() < grid.wavelength(window.first()));
            assertTrue(window.maxWavelength() > grid.wavelength(window.end() - 1));
            for (Line line : window.lines()) {
                assertTrue(line.wavelength() > window.minWavelength() && line.wavelength() < window.maxWavelength());
            }
        }
        assertEquals(optics.transferredLines().size(), lines);
    }

    @Test
    void theGridStaysSmallWithManyEdges() {
        for (int shells : new int[] {40, 200}) {
            Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(shells)));
            assertEquals(9, optics.grid().windows().size());
            assertBelow(620, optics.grid().size(), "wavelengths");
            assertBelow(560, optics.withRange(60e-9, 2e-6).grid().size(), "wavelengths");
        }
    }

    @Test
    void aThickBalmerLineKeepsItsFarWings() {
        Optics optics = Gases.HYDROGEN.withProfile(LineProfile.voigt()).withStark(StarkBroadening.sutton());
        PlasmaState gas = Saha.atHeavyDensity(optics.atom(), 2e22, 14_000);
        double[] widths = Gases.refinedAtSurfaces(1, 1e-6, 1.3);
        var states = new PlasmaState[widths.length];
        Arrays.fill(states, gas);
        Line alpha = optics.atom().line(1, 2).orElseThrow();
        optics = optics.withTransferredLines(List.of(alpha));
        LineWindow window = optics.grid().windows().get(0);
        double reach = window.maxWavelength() - alpha.wavelength();
        ToDoubleFunction<Optics> flux =
                each -> EmergentSpectrum.of(each, widths, List.of(states)).lineFlux(Side.LOW, alpha);
        double own = flux.applyAsDouble(optics);
        assertClose(flux.applyAsDouble(optics.withWindow(alpha, 2 * reach)), own, 0.01);
        assertBelow(0.7, flux.applyAsDouble(optics.withWindowScale(1)) / own, "flux within 1 nm");
        double transferred = Gases.solved(optics, widths, states, 1).flux(0)
                - Gases.solved(optics.withoutLines(), widths, states, 1).flux(0);
        assertClose(own, -transferred, 0.02);
    }

    @Test
    void aWindowStopsAtAnEdge() {
        Optics optics = Gases.HYDROGEN.withWindowScale(30);
        assertEquals(
                optics.atom().edgeWavelength(0), optics.grid().windows().get(0).minWavelength());
    }

    @Test
    void theComponentsOfAMultipletShareOneWindow() {
        Optics optics = Gases.FINE_STRUCTURE;
        List<LineWindow> windows = optics.grid().windows();
        assertEquals(
                List.of(2, 2, 2, 7, 7, 7, 13, 13, 13),
                windows.stream().map(window -> window.lines().size()).toList());
        assertBelow(650, optics.grid().size(), "wavelengths");
        assertEquals(
                List.of(Line.Kind.TWO_PHOTON),
                optics.untransferredLines().stream().map(Line::kind).toList());
    }

    @Test
    void theDefaultRangeHoldsNearlyAllTheEmission() {
        Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(40)));
        for (double temperature : new double[] {3000, 10_000, 30_000, 100_000}) {
            PlasmaState gas = PlasmaState.of(optics.atom(), new double[40], 1e12, temperature, temperature);
            GasTransfer transfer = Gases.solved(optics, new double[] {1}, new PlasmaState[] {gas}, 1);
            assertBelow(1e-3, transfer.untransferredLoss(0) / (2 * transfer.flux(1)), "share outside");
        }
    }

    @Test
    void everySpreadOfNodesGivesOneFlux() {
        PlasmaState[] gas = {Saha.atHeavyDensity(Gases.HYDROGEN.atom(), 1e21, 12_000)};
        Optics alpha = Gases.HYDROGEN.withRange(650e-9, 660e-9);
        double[] width = {0.3};
        double stretched = Gases.solved(alpha, width, gas, 1).flux(1);
        for (LineNodes spread : LineNodes.values()) {
            Optics fine = alpha.withLineNodes(spread).withNodesPerLine(300);
            assertClose(Gases.solved(fine, width, gas, 1).flux(1), stretched, 1e-3);
        }
    }

    @Test
    void opticsSurviveSerialization() {
        Optics optics = Gases.HYDROGEN
                .withProfile(LineProfile.voigt())
                .withStark(StarkBroadening.sutton())
                .withBackground(Absorber.negativeHydrogen())
                .withOtherLines(OtherLines.ESCAPE_FACTOR)
                .refined(0.5);
        Optics copy = serialized(optics);
        assertArrayEquals(serialized(optics.grid()).wavelengths(), copy.grid().wavelengths());
        PlasmaState[] gas = {Saha.atHeavyDensity(optics.atom(), 1e21, 9000)};
        double[] width = {1};
        assertEquals(
                Gases.solved(optics, width, gas, 1).flux(1),
                Gases.solved(copy, width, gas, 1).flux(1));
    }

    @Test
    void badChoicesAreRefused() {
        Optics optics = Gases.HYDROGEN;
        assertRefused(() -> optics.withRange(2e-6, 1e-6), "longest wavelength");
        assertRefused(() -> optics.refined(Double.NaN), "refinement", "NaN");
        assertRefused(() -> optics.withAngles(0), "angles");
        assertRefused(() -> optics.withTransferredLines(Gases.DOUBLETS.atom().lines()), "not a line of");
    }
}
