package org.corad.radiation.slab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.transfer.Side;
import org.jspecify.annotations.Nullable;

/** One run of a {@link SlabSolver}. Its unknowns are each point's fractions: the levels, then the ion. */
final class SlabIteration {
    /** Local steps bring the thin layers near their state before the first {@link DiffusionStep}. */
    private static final int LOCAL_STEPS = 1;

    /** After a step longer than this, the next is linearized anew. */
    private static final double LINEAR_RANGE = 0.2;

    /** If so many diffusion steps in a row bring no shorter one, the local steps take over. */
    private static final int PATIENCE = 25;

    /** The scattering's tolerance over the residual. */
    private static final double SCATTERING = 0.01;

    private final SlabSolver solver;
    private final Atmosphere atmosphere;
    private final PointBalance balance;
    private final Atom atom;
    private final int points;
    private final int species;
    private final double[] fractions;
    private final double[] populations;
    private final double[] state;
    private final double[] next;
    private Acceleration acceleration;
    private @Nullable DiffusionStep diffusion;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double shortestStep = Double.POSITIVE_INFINITY;
    private int sinceShortest;

    SlabIteration(SlabSolver solver, Atmosphere atmosphere, LevelBalance balance) {
        this.solver = solver;
        this.atmosphere = atmosphere;
        this.balance = new PointBalance(balance, atmosphere);
        atom = solver.optics.atom();
        points = atmosphere.grid().size();
        species = atom.levelCount() + 1;
        fractions = new double[species];
        populations = new double[atom.levelCount()];
        state = new double[points * species];
        next = new double[state.length];
        acceleration = new Acceleration(state.length);
        for (int point = 0; point < points; point++) {
            double[] logs = Slab.logEquilibrium(atom, atmosphere, point);
            for (int s = 0; s < species; s++) {
                state[point * species + s] = Math.max(PointBalance.FLOOR, Math.exp(logs[s]));
            }
        }
    }

    Slab run() {
        try (var transfer = new GasTransfer(solver.optics, atmosphere.grid(), solver.threads)) {
            for (int point = 0; point < points; point++) {
                transfer.setTurbulence(point, atmosphere.turbulentSpeed(point));
                transfer.setVelocity(point, solver.optics.hasDopplerShifts() ? atmosphere.velocity(point) : 0);
            }
            for (Side side : Side.values()) {
                transfer.setBoundary(side, atmosphere.boundary(side));
            }
            transfer.setExtraContinuum(atmosphere.extraContinuum());
            MutableRadiativeRates rates = transfer.newRates();
            double residual = 1;
            for (int iteration = 1; ; iteration++) {
                transfer.setScatteringTolerance(Math.max(1e-12, SCATTERING * Math.min(1, residual)));
                solveTransfer(transfer);
                localStep(transfer, rates, true);
                residual = Math.max(stepLength(), transfer.scatteringError());
                if (residual <= solver.tolerance || iteration == solver.maxIterations) {
                    return slab(transfer, iteration, residual);
                }
                if (!solver.accelerated) {
                    localStep(transfer, rates, false);
                } else if (iteration > LOCAL_STEPS) {
                    diffusion = iteration == LOCAL_STEPS + 1 ? new DiffusionStep(transfer, balance) : diffusion;
                    accelerate();
                }
                System.arraycopy(next, 0, state, 0, state.length);
            }
        }
    }

    /** Replaces the local step by a diffusion step, while those get on, and then mixes it with the earlier ones. */
    private void accelerate() {
        if (diffusion != null
                && (sinceShortest > PATIENCE || (lastStep > LINEAR_RANGE && !diffusion.linearize(state)))) {
            diffusion = null;
            acceleration = new Acceleration(state.length);
        }
        if (diffusion != null) {
            diffusion.take(state, next);
        }
        lastStep = stepLength();
        sinceShortest = lastStep < 0.9 * shortestStep ? 0 : sinceShortest + 1;
        shortestStep = sinceShortest == 0 ? lastStep : shortestStep;
        acceleration.improve(state, next, lastStep);
    }

    private double stepLength() {
        double largest = 0;
        for (int k = 0; k < state.length; k++) {
            largest = Math.max(largest, Math.abs(Math.log(next[k] / state[k])));
        }
        return largest;
    }

    private void solveTransfer(GasTransfer transfer) {
        for (int point = 0; point < points; point++) {
            double ions = densities(point);
            double temperature = atmosphere.temperature(point);
            transfer.setCell(point, populations, ions, atmosphere.electronDensity(point), temperature, temperature);
        }
        transfer.solve();
    }

    /** Writes a point's populations, and returns its ion density. */
    private double densities(int point) {
        double density = atmosphere.heavyDensity(point);
        Arrays.setAll(populations, level -> density * state[point * species + level]);
        return density * state[point * species + species - 1];
    }

    private void localStep(GasTransfer transfer, MutableRadiativeRates rates, boolean preconditioned) {
        for (int point = 0; point < points; point++) {
            if (preconditioned) {
                transfer.preconditionedRates(point, rates);
            } else {
                transfer.rates(point, rates);
            }
            balance.solve(point, rates, fractions);
            System.arraycopy(fractions, 0, next, point * species, species);
        }
    }

    private Slab slab(GasTransfer transfer, int iterations, double residual) {
        List<PlasmaState> states = new ArrayList<>();
        double[][] intensities = new double[points][solver.optics.grid().size()];
        for (int point = 0; point < points; point++) {
            double ions = densities(point);
            double temperature = atmosphere.temperature(point);
            states.add(PlasmaState.of(atom, populations, ions, temperature, temperature)
                    .withElectronDensity(atmosphere.electronDensity(point)));
            transfer.meanIntensity(point, intensities[point]);
        }
        return new Slab(solver.optics, atmosphere, states, intensities, iterations, residual);
    }
}
