package org.corad.radiation.slab;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.internal.bands.CellRates;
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
            atmosphere.layer.setUp(transfer);
            var rates = new CellRates(transfer);
            double residual = 1;
            for (int iteration = 1; ; iteration++) {
                transfer.setScatteringTolerance(Math.max(1e-12, SCATTERING * Math.min(1, residual)));
                List<PlasmaState> gas =
                        IntStream.range(0, points).mapToObj(this::gasAt).toList();
                IntStream.range(0, points).forEach(point -> transfer.setCell(point, gas.get(point)));
                transfer.solve();
                localStep(rates::preconditioned);
                residual = Math.max(stepLength(), transfer.scatteringError());
                if (residual <= solver.tolerance || iteration == solver.maxIterations) {
                    return new Slab(transfer, atmosphere, gas, iteration, residual);
                }
                if (!solver.accelerated) {
                    localStep(rates::plain);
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

    private PlasmaState gasAt(int point) {
        double[] levels = Arrays.copyOfRange(state, point * species, (point + 1) * species - 1);
        double temperature = atmosphere.temperature(point);
        return PlasmaState.of(atom, levels, state[(point + 1) * species - 1], temperature, temperature)
                .compressed(atmosphere.elementDensity(point))
                .withElectronDensity(atmosphere.electronDensity(point));
    }

    private void localStep(IntFunction<RadiativeRates> rates) {
        for (int point = 0; point < points; point++) {
            System.arraycopy(balance.solve(point, rates.apply(point)), 0, next, point * species, species);
        }
    }
}
