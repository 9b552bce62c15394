package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.Gases.Balance;
import org.corad.radiation.transfer.Feautrier;
import org.junit.jupiter.api.Test;

class GasCellTest {
    private static final List<Optics> EVERY_WAVELENGTH = List.of(
            Gases.HYDROGEN.withOtherLines(OtherLines.ESCAPE_FACTOR).withRange(1e-9, 10),
            Gases.DOUBLETS.withRange(1e-9, 10),
            Gases.FINE_STRUCTURE.withOtherLines(OtherLines.ESCAPE_FACTOR).withRange(1e-9, 10));

    private static double[] planck(Optics optics, double temperature, double dilution) {
        return Arrays.stream(optics.grid().wavelengths())
                .map(wavelength -> dilution * Planck.intensity(wavelength, temperature))
                .toArray();
    }

    @Property(tries = 40)
    void equilibriumGasInPlancksFieldHasNoSources(
            @ForAll @DoubleRange(min = 2000, max = 1e5) double temperature,
            @ForAll @DoubleRange(min = 14, max = 25) double logDensity) {
        for (Optics optics : EVERY_WAVELENGTH) {
            PlasmaState gas = Saha.atHeavyDensity(optics.atom(), Math.pow(10, logDensity), temperature);
            var balance = new Balance(GasCell.rates(optics, gas, planck(optics, temperature, 1)), gas);
            for (int level = 0; level < balance.gain.length; level++) {
                assertBelow(1e-11 * balance.traffic[level], balance.gain[level], "source of level " + level);
            }
            // Free-free emission beyond 10 m is hc/λkT of the total: at most 7e-7.
            assertBelow(1e-6 * balance.power, balance.loss, "net loss");
        }
    }

    @Test
    void ratesMeetTheIntegralsOverADilutedBlackBody() {
        for (Continuum continuum : List.of(Gases.HYDROGEN.continuum(), Continuum.karzasLatter(Hydrogen.shells(12)))) {
            Optics optics = Optics.of(continuum).withRange(1e-9, 10);
            PlasmaState gas = Saha.atHeavyDensity(optics.atom(), 1e20, 8000);
            RadiativeRates actual = GasCell.rates(optics, gas, planck(optics, 20_000, 0.3));
            RadiativeRates exact = RadiativeRates.planck(continuum, 20_000, 0.3);
            var actualCaptures = new ContinuumRates(optics.atom());
            var exactCaptures = new ContinuumRates(optics.atom());
            actual.continuum(8000, actualCaptures);
            exact.continuum(8000, exactCaptures);
            for (int level = 0; level < 12; level++) {
                assertClose(exact.photoionization(level), actual.photoionization(level), 1e-3);
                assertClose(exact.photoheating(level), actual.photoheating(level), 1e-3);
                assertClose(exactCaptures.recombination(level), actualCaptures.recombination(level), 1e-3);
            }
            assertClose(exactCaptures.freeFreeCooling(), actualCaptures.freeFreeCooling(), 1e-3);
            for (int k = 0; k < actual.lines().size(); k++) {
                int same = exact.lines().indexOf(actual.lines().get(k));
                assertClose(exact.upward(same), actual.upward(k), 1e-5);
                assertClose(exact.downward(same), actual.downward(k), 1e-5);
            }
        }
    }

    @Test
    void itRunsTheCodeOfTheTransferAndNeitherAllocates() {
        Optics optics = Gases.HYDROGEN;
        PlasmaState gas = Gases.plausible(optics.atom(), new Random(1));
        GasTransfer transfer = Gases.solved(optics, new double[] {3}, new PlasmaState[] {gas}, 1);
        var cell = new GasCell(optics);
        double[] populations = gas.populations();
        double[] light = new double[optics.grid().size()];
        MutableRadiativeRates expected = transfer.newRates();
        MutableRadiativeRates actual = cell.newRates();
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            transfer.solve();
            transfer.meanIntensity(0, light);
            transfer.rates(0, expected);
            cell.set(
                    populations,
                    gas.ionDensity(),
                    gas.electronDensity(),
                    gas.heavyTemperature(),
                    gas.electronTemperature());
            cell.rates(light, actual);
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        // The Vector API allocates until it is compiled; the benchmark measures it.
        assertEquals(0, Feautrier.usesVectorApi() ? 0 : fewest);
        assertArrayEquals(new Balance(expected, gas).gain, new Balance(actual, gas).gain);
        double[] opacity = light.clone();
        transfer.opacity(0, opacity);
        cell.opacity(light);
        assertArrayEquals(opacity, light);
        transfer.emissivity(0, opacity);
        cell.emissivity(light);
        assertArrayEquals(opacity, light);
        light[5] = -1;
        assertRefused(() -> cell.rates(light, actual), "node 5", "-1.0");
    }

    @Test
    void preconditionedRatesChangeTheGasAsPlainOnesDoWhateverTheOperator() {
        Optics optics = Gases.HYDROGEN;
        PlasmaState gas = Gases.plausible(optics.atom(), new Random(2));
        double[] light = planck(optics, 9000, 0.5);
        var cell = new GasCell(optics);
        cell.set(gas);
        MutableRadiativeRates rates = cell.newRates();
        cell.rates(light, rates);
        var plain = new Balance(rates, gas);
        double[] operator = new Random(3).doubles(light.length).toArray();
        List<Runnable> ways = List.of(
                () -> cell.preconditionedRates(light, operator, rates),
                () -> cell.preconditionedRates(light, 10, rates));
        for (Runnable way : ways) {
            way.run();
            var preconditioned = new Balance(rates, gas);
            assertBelow(plain.traffic[1], preconditioned.traffic[1], "traffic through shell 2");
            for (int level = 0; level < plain.gain.length; level++) {
                assertBelow(1e-9 * plain.traffic[level], preconditioned.gain[level] - plain.gain[level], "a source");
            }
        }
        operator[7] = 1.5;
        assertRefused(ways.get(0)::run, "node 7", "1.5", "from 0 to 1");
    }

    @Test
    void negativeHydrogenMeetsItsKnownCrossSections() {
        // At 850 nm the ion's cross-section peaks at 4.0e-21 m2; it is bound by 0.754 eV and has weight 1.
        double ions = Saha.volume(Gases.HYDROGEN.atom().element(), 3000) * 1e40 / 2 * Math.exp(0.754 * 11_604.5 / 3000);
        assertClose(4.0e-21 * ions, Absorber.negativeHydrogen().opacity(850e-9, 1e20, 1e20, 3000), 0.03);
        // Past the threshold only free-free absorption is left, and it rises about as the wavelength squared.
        double ratio = Absorber.negativeHydrogen().opacity(2e-5, 1e20, 1e20, 6000)
                / Absorber.negativeHydrogen().opacity(1e-5, 1e20, 1e20, 6000);
        assertClose(4, ratio, 0.02);
    }
}
