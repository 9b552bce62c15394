package org.corad.shock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve, from coarse cells to fine. The coarsest grid, where a front has few cells to cross, finds the domain and
 * the fronts. Each solution then places the next grid's cells and is its first guess.
 */
final class GridSequence {
    private static final Logger LOG = LoggerFactory.getLogger(GridSequence.class);
    private static final int COARSEST_CELLS = 60;
    private static final double COARSE_TOLERANCE = 2e-2;
    private static final double COARSEST_SPECTRUM = 0.4;

    /** After this many iterations the solution may have left the cells that were placed for it, so they are refitted. */
    private static final int PATIENCE = 20;

    private static final int FINEST_PATIENCE = 60;

    /** A coarse grid only gives a guess, so it is left after this many fits, settled or not. */
    private static final int COARSE_FITS = 3;

    private final ShockCase shock;
    private final int threads;
    private final ShockListener listener;
    private final @Nullable ShockProfile restart;
    private final FlowEquations equations;
    private final int finalCells;
    private final List<Convergence.Stage> stages = new ArrayList<>();
    private @Nullable FlowField field;
    private int iterations;
    private int budget;

    GridSequence(ShockCase shock, int threads, ShockListener listener, @Nullable ShockProfile restart) {
        this.shock = shock;
        this.threads = threads;
        this.listener = listener;
        this.restart = restart;
        equations = new FlowEquations(shock.model());
        finalCells = finalCells(shock);
    }

    private static int finalCells(ShockCase shock) {
        return (int) Math.max(2 * COARSEST_CELLS, Math.round(shock.cells() * shock.refinement()));
    }

    static long bytesNeeded(ShockCase shock) {
        long cells = finalCells(shock);
        long unknowns = shock.model().layout().size();
        long states = cells * (400 + 16L * shock.model().atom().levelCount());
        return (16 << 20)
                + states
                + shock.optics()
                        .map(given -> {
                            Optics optics = given.refined(shock.refinement());
                            long bands = 30;
                            long perCell = 24 * unknowns
                                    + (unknowns + bands) * (bands + 3)
                                    + 3L * optics.grid().size() / 2;
                            return GasTransfer.bytesNeeded(optics, (int) cells) + 8 * cells * perCell;
                        })
                        .orElse(0L);
    }

    ShockResult solve() {
        long start = System.nanoTime();
        boolean accelerated = shock.iteration() == Iteration.ACCELERATED;
        budget = accelerated ? shock.maxIterations() : Integer.MAX_VALUE;
        int halvings = 31 - Integer.numberOfLeadingZeros(finalCells / COARSEST_CELLS);
        List<GridSolution> levels = new ArrayList<>();
        GridSolution solution = settle(DomainRule.first(shock), halvings, null);
        while (iterations < budget) {
            Domain domain = DomainRule.next(shock, solution);
            if (domain.equals(solution.grid().domain())) {
                break;
            }
            solution = settle(domain, halvings, solution);
        }
        levels.add(solution);
        while (halvings > 0 && iterations < budget) {
            if (--halvings == 0 && !accelerated) {
                // The slower methods are there to be compared, so they take only the cells and start cold.
                stages.clear();
                field = null;
                iterations = 0;
                budget = shock.maxIterations();
            }
            solution = settle(solution.grid().domain(), halvings, solution);
            levels.add(solution);
        }
        boolean converged = halvings == 0 && solution.converged();
        var convergence = new Convergence(converged, solution.residual(), (System.nanoTime() - start) * 1e-9, stages);
        return new ShockResult(shock, solution, convergence, converged ? errors(levels) : Map.of());
    }

    private GridSolution settle(Domain domain, int halvings, @Nullable GridSolution earlier) {
        GridSolution solution = solveOn(domain, halvings, earlier);
        for (int fits = 1;
                !solution.converged() && iterations < budget && (halvings == 0 || fits < COARSE_FITS);
                fits++) {
            solution = solveOn(domain, halvings, solution);
        }
        return solution;
    }

    private GridSolution solveOn(Domain domain, int halvings, @Nullable GridSolution coarser) {
        long start = System.nanoTime();
        int before = iterations;
        int cells = (int) Math.round(Math.scalb((double) finalCells, -halvings));
        CellGrid grid = GridFitting.fit(shock, domain, cells, coarser == null ? null : coarser.profile());
        GridSolution solution;
        if (shock.optics().isEmpty()) {
            solution = DarkShock.solve(shock, grid);
            report(cells, solution.residual(), solution.balance());
        } else {
            double least = Math.min(COARSEST_SPECTRUM, shock.refinement() / 2);
            Optics optics = shock.optics().get().refined(Math.max(Math.scalb(shock.refinement(), -halvings), least));
            solution = iterate(grid, optics, halvings);
        }
        LightField light = solution.light();
        var stage = new Convergence.Stage(
                cells,
                light == null ? 0 : light.optics.grid().size(),
                iterations - before,
                (System.nanoTime() - start) * 1e-9);
        stages.add(stage);
        LOG.debug("{}: {} on {}, residual {}", shock, stage, domain, solution.residual());
        return solution;
    }

    private GridSolution iterate(CellGrid grid, Optics optics, int halvings) {
        boolean finest = halvings == 0;
        FlowField coarser = field;
        var gas = new FlowField(shock, equations, grid);
        field = gas;
        try (var light = new Light(gas, optics, threads)) {
            if (coarser != null) {
                gas.interpolate(coarser);
            } else if (restart != null) {
                FirstGuess.from(restart, gas);
            } else {
                FirstGuess.cold(gas, light.transfer().newRates());
            }
            var iteration = new GlobalIteration(gas, light, finest ? shock.iteration() : Iteration.ACCELERATED);
            double tolerance = finest ? shock.tolerance() : COARSE_TOLERANCE;
            int patience = !finest ? PATIENCE : shock.iteration() == Iteration.ACCELERATED ? FINEST_PATIENCE : budget;
            int end = Math.min(budget, iterations + patience);
            boolean converged = false;
            while (!converged && iterations < end) {
                iteration.step();
                EnergyBalance balance = light.energyBalance();
                report(grid.size(), iteration.residual(), balance);
                converged =
                        iteration.residual() <= tolerance && (!finest || balance.error() <= EnergyBalance.TOLERANCE);
            }
            return iteration.solution(converged);
        }
    }

    private void report(int cells, double residual, EnergyBalance balance) {
        var progress = new ShockListener.Progress(++iterations, cells, finalCells, residual, balance.error());
        if (!listener.iterated(progress) || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the shock of " + shock + " was cancelled at iteration " + iterations);
        }
    }

    /**
     * Richardson's estimate for a second-order method is a third of the last change. This takes half, and at least an
     * eighth of the change before, in case the errors of cells and of wavelengths cancelled in the last.
     */
    private Map<Headline, Double> errors(List<GridSolution> levels) {
        Map<Headline, Double> errors = new EnumMap<>(Headline.class);
        for (Headline headline : Headline.values()) {
            double[] values = levels.stream()
                    .mapToDouble(level -> headline.of(level.profile(), level.balance()))
                    .toArray();
            int last = values.length - 1;
            double error = Math.abs(values[last] - values[last - 1]) / 2;
            if (last > 1) {
                error = Math.max(error, Math.abs(values[last - 1] - values[last - 2]) / 8);
            }
            errors.put(headline, error);
        }
        return errors;
    }
}
