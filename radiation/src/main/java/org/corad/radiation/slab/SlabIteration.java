package org.corad.radiation.slab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.transfer.Side;

/** One run of a {@link SlabSolver}. Its unknowns are each point's fractions: the levels, then the ion. */
final class SlabIteration {
    /** An empty level keeps this fraction, so that its relative change is defined. */
    private static final double FLOOR = 1e-200;

    private final SlabSolver solver;
    private final Atmosphere atmosphere;
    private final LevelBalance balance;
    private final Atom atom;
    private final int points;
    private final int species;
    private final double[] fractions;
    private final double[] populations;

    SlabIteration(SlabSolver solver, Atmosphere atmosphere, LevelBalance balance) {
        this.solver = solver;
        this.atmosphere = atmosphere;
        this.balance = balance;
        atom = solver.optics.atom();
        points = atmosphere.grid().size();
        species = atom.levelCount() + 1;
        fractions = new double[species];
        populations = new double[atom.levelCount()];
    }

    Slab run() {
        double[] state = new double[points * species];
        double[] next = new double[state.length];
        for (int point = 0; point < points; point++) {
            double[] logs = Slab.logEquilibrium(atom, atmosphere, point);
            for (int s = 0; s < species; s++) {
                state[point * species + s] = Math.max(FLOOR, Math.exp(logs[s]));
            }
        }
        var acceleration = new Acceleration(state.length);
        try (var transfer = new GasTransfer(solver.optics, atmosphere.grid(), solver.threads)) {
            for (Side side : Side.values()) {
                transfer.setBoundary(side, atmosphere.boundary(side));
            }
            MutableRadiativeRates rates = transfer.newRates();
            for (int iteration = 1; ; iteration++) {
                shine(state, transfer);
                step(transfer, rates, true, next);
                double residual = 0;
                for (int k = 0; k < state.length; k++) {
                    residual = Math.max(residual, Math.abs(Math.log(next[k] / state[k])));
                }
                if (residual <= solver.tolerance || iteration == solver.maxIterations) {
                    return slab(state, transfer, iteration, residual);
                }
                if (!solver.accelerated) {
                    step(transfer, rates, false, next);
                } else {
                    acceleration.improve(state, next, residual);
                }
                System.arraycopy(next, 0, state, 0, state.length);
            }
        }
    }

    private void shine(double[] state, GasTransfer transfer) {
        for (int point = 0; point < points; point++) {
            double ions = densities(state, point);
            double temperature = atmosphere.temperature(point);
            transfer.setCell(point, populations, ions, atmosphere.electronDensity(point), temperature, temperature);
            transfer.setTurbulence(point, atmosphere.turbulentSpeed(point));
        }
        transfer.solve();
    }

    /** Writes a point's populations, and returns its ion density. */
    private double densities(double[] state, int point) {
        double density = atmosphere.heavyDensity(point);
        Arrays.setAll(populations, level -> density * state[point * species + level]);
        return density * state[point * species + species - 1];
    }

    private void step(GasTransfer transfer, MutableRadiativeRates rates, boolean preconditioned, double[] next) {
        for (int point = 0; point < points; point++) {
            if (preconditioned) {
                transfer.preconditionedRates(point, rates);
            } else {
                transfer.rates(point, rates);
            }
            Arrays.fill(fractions, Double.NaN);
            balance.solve(atmosphere.temperature(point), atmosphere.electronDensity(point), rates, fractions);
            double sum = 0;
            for (int s = 0; s < species; s++) {
                if (!(fractions[s] >= 0)) {
                    Require.nonNegative("the level balance's fraction " + s + " at point " + point, fractions[s], "");
                }
                sum += fractions[s];
            }
            Require.inRange("the sum of the level balance's fractions", sum, 1 - 1e-6, 1 + 1e-6, "");
            for (int s = 0; s < species; s++) {
                next[point * species + s] = Math.max(FLOOR, fractions[s] / sum);
            }
        }
    }

    private Slab slab(double[] state, GasTransfer transfer, int iterations, double residual) {
        List<PlasmaState> states = new ArrayList<>();
        double[][] intensities = new double[points][solver.optics.grid().size()];
        for (int point = 0; point < points; point++) {
            double ions = densities(state, point);
            double temperature = atmosphere.temperature(point);
            states.add(PlasmaState.of(atom, populations, ions, temperature, temperature)
                    .withElectronDensity(atmosphere.electronDensity(point)));
            transfer.meanIntensity(point, intensities[point]);
        }
        return new Slab(solver.optics, atmosphere, states, intensities, iterations, residual);
    }
}
