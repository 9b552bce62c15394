package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.Gases.Balance;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

class GasTransferTest {
    private static final List<Optics> OPTICS = List.of(
            Gases.HYDROGEN,
            Gases.HYDROGEN
                    .withOtherLines(OtherLines.ESCAPE_FACTOR)
                    .withRange(60e-9, 2e-6)
                    .refined(0.3),
            Gases.HYDROGEN.withoutLines().withRange(100e-9, 500e-9),
            Gases.DOUBLETS,
            Gases.FINE_STRUCTURE.refined(0.3),
            Optics.of(Continuum.karzasLatter(Hydrogen.shells(5)))
                    .withProfile(LineProfile.voigt())
                    .withStark(StarkBroadening.sutton()));

    private record Case(GasTransfer transfer, double[] widths, PlasmaState[] states) {
        static Case of(int choice, long seed, boolean wild, int cells, int threads) {
            Optics optics = OPTICS.get(choice);
            var random = new Random(seed);
            double[] widths = new double[cells];
            Arrays.setAll(widths, d -> Gases.logUniform(random, 1e-5, 1e5));
            var states = new PlasmaState[cells];
            Arrays.setAll(
                    states, d -> wild ? Gases.wild(optics.atom(), random) : Gases.plausible(optics.atom(), random));
            return new Case(Gases.solved(optics, widths, states, threads), widths, states);
        }
    }

    @Property
    void energyClosesInEveryCell(@ForAll @IntRange(max = 5) int choice, @ForAll long seed, @ForAll boolean wild) {
        Case c = Case.of(choice, seed, wild, 5, 1);
        MutableRadiativeRates rates = c.transfer.newRates();
        SpectralGrid grid = c.transfer.optics().grid();
        double[] intensity = new double[grid.size()];
        for (int d = 0; d < c.widths.length; d++) {
            c.transfer.rates(d, rates);
            var balance = new Balance(rates, c.states[d]);
            double divergence = (c.transfer.flux(d + 1) - c.transfer.flux(d)) / c.widths[d];
            c.transfer.meanIntensity(d, intensity);
            double crossing = 4 * Math.PI * grid.integrate(intensity)
                    + Math.abs(c.transfer.flux(d))
                    + Math.abs(c.transfer.flux(d + 1));
            assertBelow(
                    1e-12 * balance.power + 1e-14 * crossing / c.widths[d],
                    balance.loss - divergence - c.transfer.untransferredLoss(d),
                    "imbalance");
        }
    }

    @Property
    void preconditionedRatesAreNotNegativeAndGiveTheSameSources(
            @ForAll @IntRange(max = 5) int choice, @ForAll long seed, @ForAll boolean wild) {
        Case c = Case.of(choice, seed, wild, 5, 1);
        MutableRadiativeRates rates = c.transfer.newRates();
        var continuum = new ContinuumRates(rates.atom());
        for (int d = 0; d < c.widths.length; d++) {
            c.transfer.rates(d, rates);
            var plain = new Balance(rates, c.states[d]);
            c.transfer.preconditionedRates(d, rates);
            var preconditioned = new Balance(rates, c.states[d]);
            assertBelow(1e-12 * (plain.power + preconditioned.power), plain.loss - preconditioned.loss, "loss");
            rates.continuum(c.states[d].electronTemperature(), continuum);
            for (int level = 0; level < plain.gain.length; level++) {
                assertBelow(
                        1e-12 * (plain.traffic[level] + preconditioned.traffic[level]),
                        plain.gain[level] - preconditioned.gain[level],
                        "source of level " + level);
                assertTrue(rates.photoionization(level) >= 0 && rates.photoheating(level) >= 0);
                assertTrue(continuum.recombination(level) >= 0 && continuum.recombinationCooling(level) >= 0);
            }
            for (int k = 0; k < rates.lines().size(); k++) {
                assertTrue(rates.upward(k) >= 0 && rates.downward(k) >= 0);
            }
        }
    }

    @Test
    void preconditioningRemovesTheTrappedPhotonsOfADoublet() {
        Atom atom = Gases.DOUBLETS.atom();
        PlasmaState[] gas = {Saha.atHeavyDensity(atom, 1e20, 8000)};
        GasTransfer transfer = Gases.solved(Gases.DOUBLETS, new double[] {1e8}, gas, 1);
        MutableRadiativeRates rates = transfer.newRates();
        transfer.preconditionedRates(0, rates);
        for (int upper = 2; upper <= 3; upper++) {
            int k = rates.lines().indexOf(atom.line(0, upper).orElseThrow());
            assertBelow(1e-6 * rates.lines().get(k).einsteinA(), rates.downward(k), "net decay");
        }
        assertEquals(
                atom.line(0, 2).orElseThrow(), transfer.carrier(rates.lines().size() - 1));
        assertRefused(() -> transfer.carrier(rates.lines().size()), "line index");
    }

    @Property(tries = 30)
    void equilibriumGasObeysKirchhoffAtEveryNode(@ForAll @DoubleRange(min = 2000, max = 1e5) double temperature) {
        for (Optics optics : OPTICS) {
            PlasmaState[] gas = {Saha.atHeavyDensity(optics.atom(), 1e21, temperature)};
            GasTransfer transfer = Gases.solved(optics, new double[] {1}, gas, 1);
            double[] opacity = new double[optics.grid().size()];
            double[] emissivity = opacity.clone();
            transfer.opacity(0, opacity);
            transfer.emissivity(0, emissivity);
            for (int k = 0; k < opacity.length; k++) {
                double planck = Planck.intensity(optics.grid().wavelength(k), temperature);
                if (planck > 1e-150) {
                    assertClose(planck, emissivity[k] / opacity[k], 1e-10, "source function at node " + k);
                }
            }
        }
    }

    @Test
    void thinGasRecombinesAndDecaysAtTheThinRates() {
        for (int shells : new int[] {40, 200}) {
            Continuum continuum = Continuum.kramers(Hydrogen.shells(shells));
            Optics wide = Optics.of(continuum);
            for (Optics optics : List.of(wide, wide.withRange(60e-9, 2e-6), wide.withRange(95e-9, 700e-9))) {
                for (double temperature : new double[] {3000, 10_000, 100_000}) {
                    assertThin(optics, temperature);
                }
            }
        }
    }

    private static void assertThin(Optics optics, double temperature) {
        Continuum continuum = optics.continuum();
        PlasmaState[] gas = {Saha.atHeavyDensity(optics.atom(), 1e6, temperature)};
        GasTransfer transfer = Gases.solved(optics, new double[] {1e-6}, gas, 1);
        MutableRadiativeRates rates = transfer.newRates();
        transfer.rates(0, rates);
        var actual = new ContinuumRates(optics.atom());
        rates.continuum(temperature, actual);
        for (int level = 0; level < optics.atom().levelCount(); level++) {
            // The first 14 edges end a panel; later ones may fall inside one.
            double tolerance = level < 14 ? 1e-3 : 1e-2;
            String what = "level " + level + " at " + temperature + " K";
            assertClose(continuum.recombination(level, temperature), actual.recombination(level), tolerance, what);
            assertClose(
                    continuum.recombinationCooling(level, temperature),
                    actual.recombinationCooling(level),
                    tolerance,
                    what);
        }
        assertClose(continuum.freeFreeCooling(temperature), actual.freeFreeCooling(), 1e-3);
        for (int k = 0; k < rates.lines().size(); k++) {
            assertClose(rates.lines().get(k).einsteinA(), rates.downward(k), 1e-4);
        }
    }

    @Test
    void energyClosesOnLitNodesWithABackground() {
        Optics optics =
                Gases.HYDROGEN.withBackground(Absorber.negativeHydrogen()).withoutResonanceWings();
        DepthGrid grid = DepthGrid.nodes(3e4, 1e4, 0);
        PlasmaState gas = Saha.atHeavyDensity(optics.atom(), 1e23, 6000);
        var transfer = new GasTransfer(optics, grid, 1);
        transfer.setBoundary(Side.LOW, Boundary.thermal(9000));
        for (int d = 0; d < 3; d++) {
            transfer.setCell(d, gas);
            transfer.setTurbulence(d, 2e3);
        }
        transfer.solve();
        assertTrue(transfer.flux(3) > transfer.flux(0) && transfer.flux(0) > 0);
        MutableRadiativeRates rates = transfer.newRates();
        for (int d = 0; d < 3; d++) {
            transfer.rates(d, rates);
            var balance = new Balance(rates, gas);
            double divergence = (transfer.flux(d) - transfer.flux(d + 1)) / grid.width(d);
            assertBelow(1e-11 * balance.power, balance.loss - divergence - transfer.untransferredLoss(d), "imbalance");
        }
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        Case alone = Case.of(0, 7, false, 100, 1);
        Case shared = Case.of(0, 7, false, 100, 3);
        MutableRadiativeRates rates = alone.transfer.newRates();
        for (int d = 0; d < 100; d++) {
            assertEquals(alone.transfer.flux(d), shared.transfer.flux(d));
            alone.transfer.preconditionedRates(d, rates);
            double[] expected = new Balance(rates, alone.states[d]).gain;
            shared.transfer.preconditionedRates(d, rates);
            assertArrayEquals(expected, new Balance(rates, alone.states[d]).gain);
        }
    }

    @Property(tries = 20)
    void movedCellsGiveTheLightOfANewTransfer(@ForAll @IntRange(max = 5) int choice, @ForAll long seed) {
        Case moved = Case.of(choice, seed, false, 5, 1);
        double[] widths = Case.of(choice, seed + 1, false, 5, 1).widths;
        GasTransfer fresh = Gases.solved(moved.transfer.optics(), widths, moved.states, 1);
        moved.transfer.setDepths(DepthGrid.cells(widths));
        assertThrows(IllegalStateException.class, () -> moved.transfer.flux(0));
        moved.transfer.solve();
        for (int d = 0; d < widths.length; d++) {
            assertBelow(0, fresh.flux(d) - moved.transfer.flux(d), "flux");
            assertBelow(0, fresh.untransferredLoss(d) - moved.transfer.untransferredLoss(d), "loss");
        }
        assertThrows(IllegalArgumentException.class, () -> fresh.setDepths(DepthGrid.cells(1, 2)));
    }

    @Test
    void anInvertedLineIsReportedAndHasNoOpacity() {
        Optics optics = Optics.of(Continuum.kramers(Hydrogen.shells(3)));
        LineWindow alpha = optics.grid().windows().get(2);
        double[] values = new double[optics.grid().size()];
        for (double upper : new double[] {1.8e15, 9e14}) {
            PlasmaState[] gas = {PlasmaState.of(optics.atom(), new double[] {1e20, 4e14, upper}, 0, 1e4, 1e4)};
            GasTransfer transfer = Gases.solved(optics, new double[] {1e3}, gas, 1);
            assertEquals(upper > 9e14 ? alpha.lines() : List.of(), transfer.invertedLines(0));
            transfer.lineOpacity(0, values);
            assertEquals(0, Arrays.stream(values, alpha.first(), alpha.end()).sum());
            transfer.spectralFlux(1, values);
            double flux = 0;
            for (int k = alpha.first(); k < alpha.end(); k++) {
                flux += optics.grid().weight(k) * values[k];
            }
            double thin = upper
                    * alpha.lines().get(0).einsteinA()
                    * alpha.lines().get(0).energy()
                    * 1e3
                    / 2;
            assertClose(thin, flux, 1e-2);
        }
    }

    @Test
    void misuseIsRefused() {
        Optics optics = Gases.HYDROGEN;
        assertRefused(() -> new GasTransfer(optics, new double[] {1, 0}, 1), "cell 1", "0.0");
        assertRefused(() -> new GasTransfer(optics, new double[] {1}, 0), "threads");
        var transfer = new GasTransfer(optics, new double[] {1}, 1);
        assertThrows(IllegalStateException.class, transfer::solve);
        assertThrows(IllegalStateException.class, () -> transfer.flux(0));
        double[] populations = new double[12];
        assertRefused(() -> transfer.setCell(0, populations, 0, 0, Double.NaN, 1e4), "temperature", "NaN");
        transfer.setCell(0, populations, 0, 0, 1e4, 1e4);
        populations[3] = -1;
        assertRefused(() -> transfer.setCell(0, populations, 0, 0, 1e4, 1e4), "level 3", "-1.0");
        transfer.solve();
        assertEquals(0, transfer.flux(1));
        assertRefused(() -> transfer.rates(0, new MutableRadiativeRates(optics.continuum(), List.of())), "newRates");
        assertRefused(() -> transfer.opacity(0, new double[3]), "3 entries");
    }
}
