package org.corad.radiation;

import static org.corad.testing.Checks.assertBelow;
import static org.corad.testing.Checks.assertClose;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.Balances;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.junit.jupiter.api.Test;

/** Doppler shifts inside the transfer. */
class MovingGasTest {
    private static final Optics OPTICS =
            Optics.of(Continuum.kramers(Hydrogen.shells(4))).refined(0.5).withAngles(3);

    private static GasTransfer solved(
            Optics optics, double[] widths, PlasmaState[] gas, double[] velocities, int threads) {
        try (var transfer = new GasTransfer(optics, widths, threads)) {
            for (int cell = 0; cell < widths.length; cell++) {
                transfer.setCell(cell, gas[cell]);
                transfer.setVelocity(cell, velocities[cell]);
            }
            transfer.solve();
            return transfer;
        }
    }

    @Property(tries = 40)
    void energyClosesInEveryCellAndPreconditioningChangesNoSource(
            @ForAll long seed, @ForAll boolean wild, @ForAll boolean partial, @ForAll boolean fineStructure) {
        var random = new Random(seed);
        Optics optics = (fineStructure ? Gases.FINE_STRUCTURE.refined(0.3).withAngles(2) : OPTICS)
                .withPartialRedistribution(partial)
                .withContinuumScattering(random.nextBoolean())
                .withProfile(LineProfile.voigt())
                .withStark(partial ? StarkBroadening.unified() : StarkBroadening.cowley());
        double[] widths = new double[6];
        Arrays.setAll(widths, cell -> Gases.logUniform(random, 1e-4, 1e3));
        var gas = new PlasmaState[widths.length];
        Arrays.setAll(gas, cell -> wild ? Gases.wild(optics.atom(), random) : Gases.plausible(optics.atom(), random));
        double speed = Gases.logUniform(random, 10, 3e6);
        GasTransfer transfer = solved(
                optics,
                widths,
                gas,
                random.doubles(widths.length, -speed, speed).toArray(),
                1);
        MutableRadiativeRates rates = transfer.newRates();
        double[] intensity = new double[optics.grid().size()];
        double brightest = 0;
        for (int cell = 0; cell < widths.length; cell++) {
            transfer.meanIntensity(cell, intensity);
            assertTrue(Arrays.stream(intensity).allMatch(value -> value >= 0));
            brightest = Math.max(brightest, optics.grid().integrate(intensity));
        }
        for (int cell = 0; cell < widths.length; cell++) {
            transfer.rates(cell, rates);
            var plain = new Gases.Balance(rates, gas[cell]);
            double leaving =
                    (transfer.flux(cell + 1) - transfer.flux(cell)) / widths[cell] + transfer.untransferredLoss(cell);
            assertBelow(
                    1e-9 * plain.power + 1e-12 * brightest / widths[cell],
                    leaving - plain.loss,
                    "imbalance of cell " + cell);
            transfer.preconditionedRates(cell, rates);
            var preconditioned = new Gases.Balance(rates, gas[cell]);
            for (int level = 0; level < plain.gain.length; level++) {
                assertBelow(
                        1e-8 * plain.traffic[level],
                        preconditioned.gain[level] - plain.gain[level],
                        "source of level " + level);
            }
        }
    }

    /** A shear of 1 mm/s makes the directions be taken apart, and shifts nothing that counts. */
    @Property(tries = 3)
    void betweenDarkBoundariesAUniformVelocityChangesNoPopulation(
            @ForAll @DoubleRange(min = -3e5, max = 3e5) double velocity, @ForAll boolean partial) {
        DepthGrid grid = DepthGrid.cells(Gases.refinedAtSurfaces(1e3, 1e-4, 1.4));
        double[] ones = new double[grid.size()];
        Arrays.fill(ones, 1);
        DoubleFunction<double[]> all =
                value -> Arrays.stream(ones).map(one -> value).toArray();
        Atmosphere atmosphere = Atmosphere.of(grid, all.apply(9000), all.apply(1e18), all.apply(1e19));
        SlabSolver solver = SlabSolver.of(
                        OPTICS.withPartialRedistribution(partial).withDopplerShifts(true))
                .withTolerance(1e-4);
        LevelBalance balance = Balances.withQuenching(OPTICS.atom(), 1e-13);
        Slab still = solver.solve(atmosphere, balance);
        double[] velocities = all.apply(velocity);
        Slab uniform = solver.solve(atmosphere.withVelocities(velocities), balance);
        velocities[0] += 1e-3;
        Slab sheared = solver.solve(atmosphere.withVelocities(velocities), balance);
        for (int point = 0; point < grid.size(); point++) {
            for (int level = 0; level < 4; level++) {
                double expected = still.states().get(point).population(level);
                assertEquals(expected, uniform.states().get(point).population(level));
                assertClose(expected, sheared.states().get(point).population(level), 0.03);
            }
        }
    }

    @Property(tries = 6)
    void aFastLinearFlowMeetsSobolevsEscapeProbability(
            @ForAll @DoubleRange(min = -1.5, max = 2) double logDepth, @ForAll boolean expands) {
        Atom atom = Hydrogen.shells(2);
        Line line = atom.lines().get(0);
        Optics optics = Optics.of(Continuum.kramers(atom))
                .withRange(121e-9, 122e-9)
                .withoutResonanceWings()
                .withAngles(16);
        int cells = 801;
        double gradient = 4e3;
        double depth = Math.pow(10, logDepth);
        double atoms = depth * gradient * 8 * Math.PI / (4 * line.einsteinA() * Math.pow(line.wavelength(), 3));
        var gas = new PlasmaState[cells];
        Arrays.fill(gas, PlasmaState.of(atom, new double[] {atoms, 1e-9 * atoms}, 0, 1e4, 1e4));
        double[] widths = new double[cells];
        Arrays.fill(widths, 1);
        double[] velocities = IntStream.range(0, cells)
                .mapToDouble(cell -> (expands ? 1 : -1) * gradient * cell)
                .toArray();
        GasTransfer transfer = solved(optics, widths, gas, velocities, 1);
        MutableRadiativeRates rates = transfer.newRates();
        transfer.rates(cells / 2, rates);
        double expected = 0;
        for (double mu = 5e-4; mu < 1; mu += 1e-3) {
            expected += 1e-3 * -Math.expm1(-depth / (mu * mu)) * mu * mu / depth;
        }
        assertClose(expected, (rates.downward(0) - 1e9 * rates.upward(0)) / line.einsteinA(), 0.03);
    }

    @Test
    void enteringLightIsShiftedIntoTheGas() {
        Line alpha = OPTICS.atom().line(1, 2).orElseThrow();
        Boundary redOnly = (wavelength, cosine) -> wavelength > alpha.wavelength() ? 1e10 : 0;
        double[] pumped = new double[2];
        for (int k = 0; k < 2; k++) {
            var gas = new PlasmaState[] {Saha.atHeavyDensity(OPTICS.atom(), 1e10, 3000)};
            GasTransfer transfer = solved(OPTICS, new double[] {1}, gas, new double[] {k == 0 ? 2e5 : -2e5}, 1);
            transfer.setBoundary(Side.LOW, redOnly);
            transfer.solve();
            MutableRadiativeRates rates = transfer.newRates();
            transfer.rates(0, rates);
            pumped[k] = rates.upward(rates.lines().indexOf(alpha));
        }
        assertBelow(0.01, pumped[0] / pumped[1], "pumping of gas that flees red light, over that of gas that meets it");
    }

    @Test
    void threadsChangeNoBit() {
        var random = new Random(3);
        Optics optics = OPTICS.withPartialRedistribution(true).withContinuumScattering(true);
        double[] widths = Gases.refinedAtSurfaces(10, 1e-3, 1.3);
        var gas = new PlasmaState[widths.length];
        Arrays.setAll(gas, cell -> Gases.plausible(optics.atom(), random));
        double[] velocities = random.doubles(widths.length, 0, 8e3).toArray();
        GasTransfer one = solved(optics, widths, gas, velocities, 1);
        GasTransfer three = solved(optics, widths, gas, velocities, 3);
        for (int cell = 0; cell < widths.length; cell++) {
            assertEquals(one.flux(cell), three.flux(cell));
            assertEquals(one.untransferredLoss(cell), three.untransferredLoss(cell));
        }
    }

    @Test
    void badVelocitiesAndBoundariesAreRefused() {
        try (var transfer = new GasTransfer(OPTICS, new double[] {1}, 1)) {
            assertRefused(() -> transfer.setVelocity(0, Double.NaN), "velocity", "NaN");
            assertRefused(() -> transfer.setVelocity(0, -3.1e7), "velocity", "-3.1E7");
            assertRefused(() -> transfer.setBoundary(Side.LOW, (wavelength, cosine) -> -2), "entering intensity", "-2");
        }
    }
}
