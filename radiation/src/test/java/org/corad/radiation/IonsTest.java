package org.corad.radiation;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.corad.testing.Checks.serialized;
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
import org.corad.core.atom.Atom;
import org.corad.core.atom.Helium;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.FreeFree;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.Planck;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.Gases.Balance;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.Side;
import org.corad.testing.Allocation;
import org.junit.jupiter.api.Test;

/** He⁺ in hydrogen. Its Balmer β line shares a window with Lyman α, and its second edge lies beside Lyman's. */
class IonsTest {
    private static final Atom H = Hydrogen.shells(5);
    private static final Atom HE_II = Helium.ion(5);
    private static final Optics HELIUM = Optics.of(Continuum.karzasLatter(HE_II));
    private static final Optics BOTH = Optics.of(Continuum.kramers(H)).withIon(HELIUM);
    private static final Optics WIDE = BOTH.withRange(1e-10, 10);
    private static final double[] WIDTHS = Gases.refinedAtSurfaces(1, 1e-3, 2);

    /** Saha-Boltzmann populations under a given density of the next stage. */
    private static PlasmaState equilibrium(Atom atom, double ions, double electrons, double temperature) {
        double[] levels = new double[atom.levelCount()];
        Arrays.setAll(
                levels,
                level -> ions
                        * electrons
                        * atom.weight(level)
                        * Saha.volume(atom.element(), temperature)
                        * Math.exp(atom.bindingEnergy(level) / (BOLTZMANN * temperature)));
        return PlasmaState.of(atom, levels, ions, temperature, temperature).withElectronDensity(electrons);
    }

    /** Both ions out of equilibrium, among the same electrons. */
    private static PlasmaState[] disturbed(Random random) {
        double temperature = Gases.logUniform(random, 2e4, 5e4);
        double electrons = Gases.logUniform(random, 1e20, 1e22);
        return List.of(H, HE_II).stream()
                .map(atom -> {
                    PlasmaState gas = Saha.atHeavyDensity(atom, electrons, temperature);
                    double[] levels = Arrays.stream(gas.populations())
                            .map(n -> n * Gases.logUniform(random, 0.3, 3))
                            .toArray();
                    return PlasmaState.of(atom, levels, gas.ionDensity(), 2 * temperature, temperature)
                            .withElectronDensity(electrons);
                })
                .toArray(PlasmaState[]::new);
    }

    private static double[][] levels(PlasmaState... ions) {
        return Arrays.stream(ions).map(PlasmaState::populations).toArray(double[][]::new);
    }

    private static double[] nextStages(PlasmaState... ions) {
        return Arrays.stream(ions).mapToDouble(PlasmaState::ionDensity).toArray();
    }

    private static GasCell cell(Optics optics, PlasmaState... ions) {
        var cell = new GasCell(optics);
        cell.set(
                levels(ions),
                nextStages(ions),
                ions[0].electronDensity(),
                ions[0].heavyTemperature(),
                ions[0].electronTemperature());
        return cell;
    }

    private static GasTransfer solved(Optics optics, PlasmaState[][] gas) {
        try (var transfer = new GasTransfer(optics, WIDTHS, 1)) {
            for (int d = 0; d < WIDTHS.length; d++) {
                PlasmaState main = gas[d][0];
                transfer.setCell(
                        d,
                        levels(gas[d]),
                        nextStages(gas[d]),
                        main.electronDensity(),
                        main.heavyTemperature(),
                        main.electronTemperature());
                transfer.setVelocity(d, optics.hasDopplerShifts() ? 1e3 * d : 0);
            }
            transfer.setBoundary(Side.LOW, Boundary.thermal(30_000));
            transfer.solve();
            return transfer;
        }
    }

    private static PlasmaState[][] layer(long seed) {
        var random = new Random(seed);
        return Arrays.stream(WIDTHS).mapToObj(width -> disturbed(random)).toArray(PlasmaState[][]::new);
    }

    private static double[] planck(Optics optics, double temperature) {
        return Arrays.stream(optics.grid().wavelengths())
                .map(wavelength -> Planck.intensity(wavelength, temperature))
                .toArray();
    }

    @Property(tries = 20)
    void equilibriumGasObeysKirchhoffsLawAndDetailedBalance(
            @ForAll @DoubleRange(min = 15_000, max = 2e5) double temperature,
            @ForAll @DoubleRange(min = 16, max = 23) double logDensity) {
        double electrons = Math.pow(10, logDensity);
        PlasmaState[] gas = {
            equilibrium(H, electrons, electrons, temperature),
            equilibrium(
                    HE_II, Saha.atHeavyDensity(HE_II, electrons, temperature).ionDensity(), electrons, temperature)
        };
        GasCell cell = cell(WIDE, gas);
        double[] light = planck(WIDE, temperature);
        double[] opacity = new double[light.length];
        double[] emissivity = new double[light.length];
        cell.opacity(opacity);
        cell.emissivity(emissivity);
        for (int k = 0; k < light.length; k++) {
            // At 10 m the opacity is a difference of absorption and induced emission that agree to 1e-8.
            assertBelow(1e-6 * emissivity[k] + 1e-250, opacity[k] * light[k] - emissivity[k], "Kirchhoff at node " + k);
        }
        for (int ion = 0; ion < 2; ion++) {
            MutableRadiativeRates rates = cell.newRates(ion);
            cell.rates(light, rates);
            var balance = new Balance(rates, gas[ion]);
            for (int level = 0; level < balance.gain.length; level++) {
                assertBelow(1e-11 * balance.traffic[level], balance.gain[level], "source of level " + level);
            }
            assertBelow(1e-6 * balance.power, balance.loss, "net loss");
        }
    }

    @Test
    void theIonsTogetherLoseWhatTheRadiationGains() {
        Optics absorbing = Optics.of(Continuum.kramers(H)).withIon(Optics.absorbing(HELIUM.continuum()));
        Optics escaping = Optics.of(Continuum.kramers(H))
                .withIon(HELIUM.withTransferredLines(HE_II.lines().subList(0, 2))
                        .withOtherLines(OtherLines.ESCAPE_FACTOR));
        for (Optics optics :
                List.of(BOTH, absorbing, escaping, BOTH.withDopplerShifts(true).withPartialRedistribution(true))) {
            PlasmaState[][] gas = layer(1);
            GasTransfer transfer = solved(serialized(optics), gas);
            for (int d = 0; d < WIDTHS.length; d++) {
                double loss = 0;
                double power = 0;
                for (int ion = 0; ion < 2; ion++) {
                    MutableRadiativeRates rates = transfer.newRates(ion);
                    transfer.rates(d, rates);
                    var plain = new Balance(rates, gas[d][ion]);
                    loss += plain.loss;
                    power += plain.power;
                    transfer.preconditionedRates(d, rates);
                    var preconditioned = new Balance(rates, gas[d][ion]);
                    for (int level = 0; level < plain.gain.length; level++) {
                        assertBelow(
                                1e-10 * plain.traffic[level],
                                plain.gain[level] - preconditioned.gain[level],
                                "preconditioned source");
                    }
                }
                double divergence = (transfer.flux(d + 1) - transfer.flux(d)) / WIDTHS[d];
                double rounding = 1e-14 * Math.abs(transfer.flux(d)) / WIDTHS[d];
                assertBelow(
                        1e-9 * power + rounding,
                        loss - divergence - transfer.untransferredLoss(d),
                        "energy in cell " + d + " of " + optics);
            }
        }
    }

    /** Without lines and free-free radiation, each photon that a cell adds to the flux is one net capture. */
    @Test
    void theIonsTogetherMakeThePhotonsThatTheRadiationGains() {
        FreeFree none = (temperature, energy) -> 0;
        Optics optics = Optics.of(Continuum.of(H, BOTH.continuum().boundFree(), none))
                .withoutLines()
                .withIon(Optics.of(Continuum.of(HE_II, HELIUM.continuum().boundFree(), none))
                        .withoutLines())
                .withRange(1e-10, 1e-4);
        PlasmaState[][] gas = layer(2);
        GasTransfer transfer = solved(optics, gas);
        double[] before = new double[optics.grid().size()];
        double[] after = new double[before.length];
        for (int d = 0; d < WIDTHS.length; d++) {
            double captures = 0;
            double traffic = 0;
            for (int ion = 0; ion < 2; ion++) {
                MutableRadiativeRates rates = transfer.newRates(ion);
                transfer.rates(d, rates);
                var balance = new Balance(rates, gas[d][ion]);
                captures += Arrays.stream(balance.gain).sum();
                traffic += Arrays.stream(balance.traffic).sum();
            }
            transfer.spectralFlux(d, before);
            transfer.spectralFlux(d + 1, after);
            double rounding = 1e-14 * Math.abs(transfer.flux(d)) / H.bindingEnergy(1) / WIDTHS[d];
            Arrays.setAll(after, k -> (after[k] - before[k]) * optics.grid().wavelength(k) / HC);
            assertBelow(
                    1e-9 * traffic + rounding,
                    captures - optics.grid().integrate(after) / WIDTHS[d],
                    "photons in cell " + d);
        }
    }

    /** The main atom is absent, and has only an edge that the ion has too, so that both grids are the same. */
    @Test
    void aFurtherIonByItselfGivesWhatItGivesAsTheMainAtom() {
        Atom absent = Atom.builder("absent", H.element(), HE_II.ionizationEnergy())
                .level(new Level("ground", 0, 2))
                .build();
        Optics alone = HELIUM.withOtherLines(OtherLines.ESCAPE_FACTOR);
        Optics second = Optics.of(Continuum.kramers(absent)).withIon(alone);
        assertArrayEquals(alone.grid().wavelengths(), second.grid().wavelengths());
        PlasmaState[][] gas = layer(3);
        GasTransfer one = solved(
                alone,
                Arrays.stream(gas).map(ions -> new PlasmaState[] {ions[1]}).toArray(PlasmaState[][]::new));
        for (PlasmaState[] ions : gas) {
            ions[0] = PlasmaState.of(
                            absent, new double[1], 0, ions[1].heavyTemperature(), ions[1].electronTemperature())
                    .withElectronDensity(ions[1].electronDensity());
        }
        GasTransfer two = solved(second, gas);
        MutableRadiativeRates expected = one.newRates();
        MutableRadiativeRates actual = two.newRates(1);
        for (int d = 0; d < WIDTHS.length; d++) {
            assertClose(one.flux(d), two.flux(d), 1e-10);
            assertClose(one.untransferredLoss(d), two.untransferredLoss(d), 1e-10);
            one.preconditionedRates(d, expected);
            two.preconditionedRates(d, actual);
            for (int k = 0; k < expected.lines().size(); k++) {
                assertClose(expected.upward(k), actual.upward(k), 1e-8);
                assertClose(expected.downward(k), actual.downward(k), 1e-8);
            }
            for (int level = 0; level < HE_II.levelCount(); level++) {
                assertClose(expected.photoionization(level), actual.photoionization(level), 1e-8);
            }
        }
    }

    @Test
    void anIonHasItsOwnChargeInFreeFreeAndItsOwnMassInLineWidths() {
        Optics optics = Optics.of(Continuum.kramers(H)).withIon(Optics.of(Continuum.kramers(HE_II)));
        PlasmaState protons = PlasmaState.of(H, new double[5], 1e18, 1e4, 1e4);
        double[][] opacity = new double[2][optics.grid().size()];
        cell(optics, protons, PlasmaState.of(HE_II, new double[5], 0, 1e4, 1e4)).opacity(opacity[0]);
        cell(optics, protons, PlasmaState.of(HE_II, new double[] {1e10, 0, 0, 0, 0}, 1e18, 1e4, 1e4))
                .opacity(opacity[1]);
        assertClose(1 + 4, opacity[1][opacity[0].length - 1] / opacity[0][opacity[0].length - 1], 1e-9);

        Line line = HE_II.line(0, 1).orElseThrow();
        LineWindow window = optics.grid().windows().stream()
                .filter(each -> each.lines().contains(line))
                .findFirst()
                .orElseThrow();
        double area = 0;
        for (int k = window.first(); k < window.end(); k++) {
            area += optics.grid().weight(k) * opacity[1][k];
        }
        double sigma = line.wavelength() * Math.sqrt(BOLTZMANN * 1e4 / 6.646e-27) / 2.998e8;
        double peak =
                Arrays.stream(opacity[1], window.first(), window.end()).max().orElseThrow();
        // Whiting's fit and the natural width lower the peak by about 1%; hydrogen's mass would halve it.
        assertClose(1 / (Math.sqrt(2 * Math.PI) * sigma), peak / area, 0.03);
    }

    @Test
    void anObserverSeesWhatLeavesTheTransferWithTheIonsLines() {
        PlasmaState[] ions = disturbed(new Random(4));
        PlasmaState gas = PlasmaState.mixture(List.of(ions));
        PlasmaState[] states = new PlasmaState[WIDTHS.length];
        Arrays.fill(states, gas);
        double[] widths = Arrays.stream(WIDTHS).map(width -> 1e-6 * width).toArray();
        var spectrum = EmergentSpectrum.of(BOTH, widths, List.of(states));
        assertClose(Gases.solved(BOTH, widths, states, 1).flux(widths.length), spectrum.totalFlux(Side.HIGH), 0.01);
        Line line = HE_II.line(2, 3).orElseThrow();
        double thin = line.einsteinA() * line.energy() * ions[1].population(3) * 1e-6 / 2;
        assertClose(thin, spectrum.withOptics(Optics.of(BOTH.continuum())).lineFlux(Side.HIGH, line), 0.01);
    }

    @Test
    void anAbsorbingIonIsIonizedAndItsOwnRadiationLeavesOrStaysOnTheSpot() {
        Continuum helium = Continuum.kramers(Helium.shells(3));
        Optics optics = Gases.HYDROGEN.withIon(Optics.absorbing(helium));
        assertArrayEquals(Gases.HYDROGEN.grid().wavelengths(), optics.grid().wavelengths());
        PlasmaState hydrogen = equilibrium(optics.atom(), 1e20, 1e20, 15_000);
        PlasmaState trace = equilibrium(helium.atom(), 1e19, 1e20, 15_000);
        GasCell cell = cell(optics, hydrogen, trace);
        double[] light = planck(optics, 20_000);
        MutableRadiativeRates rates = cell.newRates(1);
        cell.rates(light, rates);
        var captures = new ContinuumRates(helium.atom());
        rates.continuum(15_000, captures);
        double[] with = new double[light.length];
        double[] without = new double[light.length];
        cell.opacity(with);
        cell(Gases.HYDROGEN, hydrogen).opacity(without);
        double ionizations = 0;
        for (int level = 0; level < helium.atom().levelCount(); level++) {
            int own = level;
            double[] absorbed = new double[light.length];
            Arrays.setAll(
                    absorbed,
                    k -> 4
                            * Math.PI
                            * light[k]
                            * optics.grid().wavelength(k)
                            / HC
                            * helium.crossSection(own, HC / optics.grid().wavelength(k)));
            assertClose(level == 0 ? 0 : optics.grid().integrate(absorbed), rates.photoionization(level), 1e-12);
            assertClose(level == 0 ? 0 : helium.recombination(level, 15_000), captures.recombination(level), 1e-12);
            ionizations += trace.population(level) * rates.photoionization(level);
        }
        Arrays.setAll(with, k -> 4 * Math.PI * light[k] * optics.grid().wavelength(k) / HC * (with[k] - without[k]));
        assertClose(ionizations, optics.grid().integrate(with), 1e-6);
        RadiativeRates caseB = RadiativeRates.caseB(helium);
        for (int k = 0; k < caseB.lines().size(); k++) {
            int index = rates.lines().indexOf(caseB.lines().get(k));
            assertEquals(caseB.downward(k), index < 0 ? 0 : rates.downward(index) + rates.upward(index));
        }
    }

    @Test
    void arrayCallsAllocateNothingAndBadInputChangesNothing() {
        PlasmaState[] ions = disturbed(new Random(5));
        GasCell cell = cell(BOTH, ions);
        double[][] levels = levels(ions);
        double[] next = nextStages(ions);
        double[] light = planck(BOTH, 30_000);
        MutableRadiativeRates rates = cell.newRates(1);
        assertEquals(0, Allocation.bytes(() -> {
            cell.set(levels, next, 1e20, 3e4, 3e4);
            cell.preconditionedRates(light, 0.1, rates);
        }));
        assertThrows(IllegalStateException.class, cell::untransferredLoss, "hydrogen has no rates yet");
        cell.rates(light, cell.newRates());
        double loss = cell.untransferredLoss();
        levels[0][0] *= 2;
        levels[1][2] = Double.NaN;
        assertRefused(() -> cell.set(levels, next, 1e21, 3e4, 3e4), "level 2 of He+", "NaN");
        assertRefused(() -> cell.set(levels(ions[0]), next, 1e21, 3e4, 3e4), "number of ions", "2");
        PlasmaState other = PlasmaState.mixture(List.of(ions[0], Saha.atHeavyDensity(Helium.ion(3), 1e19, 3e4)));
        assertRefused(() -> cell.set(other), "3 shells", "5 shells");
        cell.rates(light, cell.newRates());
        assertEquals(loss, cell.untransferredLoss());
        assertRefused(() -> SlabSolver.of(BOTH), "number of ions in a slab", "2");
        assertRefused(() -> cell.newRates(2), "ion index", "2");
        assertRefused(() -> BOTH.withIon(Optics.of(Continuum.kramers(Helium.ion(3)))), "He+, 3 shells", "once");
        assertTrue(
                BOTH.grid().windows().stream()
                        .anyMatch(window -> window.lines().contains(H.lines().get(0))
                                && window.lines().size() > 1),
                "the ions share a window");
    }
}
