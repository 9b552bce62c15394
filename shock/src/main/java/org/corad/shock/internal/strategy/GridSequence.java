package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.shock.Convergence;
import org.corad.shock.Iteration;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockListener;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.newton.Workers;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;
import org.jspecify.annotations.Nullable;

/**
 * One solve, from coarse cells to fine. The coarsest grid finds the fronts and the domain. Each solution then places
 * the next grid's cells and is its first guess.
 */
public final class GridSequence {
    private static final int COARSEST_CELLS = 60;

    /** A grid that does not settle has its cells refitted. It gets this many fits, or two if they promise nothing. */
    private static final int COARSE_FITS = 3;

    private static final int FINAL_FITS = 4;

    /**
     * The outcome of a solve.
     *
     * @param levels the solutions on the final domain, coarsest first, which give the discretisation errors
     */
    public record Solved(GridSolution solution, List<GridSolution> levels, Convergence convergence) {}

    private final ShockCase shock;
    private final Workers workers;
    private final GridSolver solver;

    public GridSequence(ShockCase shock, int threads, ShockListener listener) {
        this.shock = shock;
        workers = new Workers(threads, () -> new FlowEquations(shock.mixture()));
        solver = new GridSolver(workers, finalCells(shock), listener);
    }

    /** A cold start finds the fronts sooner, and at less cost, with complete redistribution and no shifts. */
    private static ShockCase simplified(ShockCase shock) {
        return shock.optics()
                .filter(optics -> optics.hasPartialRedistribution() || optics.hasDopplerShifts())
                .map(optics -> optics.withPartialRedistribution(false).withDopplerShifts(false))
                .map(optics -> shock.toBuilder().optics(optics).build())
                .orElse(shock);
    }

    private static int finalCells(ShockCase shock) {
        return (int) Math.max(2 * COARSEST_CELLS, Math.round(shock.cells() * shock.refinement()));
    }

    /** The transfer's own arrays, the Newton step's factors, the mixing's history, and the results that are kept. */
    public static long bytesNeeded(ShockCase shock) {
        int cells = finalCells(shock);
        long unknowns = new MixtureSpecies(shock.mixture()).layout.size();
        long minor = unknowns - shock.model().layout().size();
        long fixed = (24 << 20)
                + cells * (600 + 200 * minor + 16L * shock.model().atom().levelCount());
        if (shock.optics().isEmpty()) {
            return fixed;
        }
        Optics optics = shock.optics().get().refined(shock.refinement());
        long bands = 35;
        long kept = Math.min(unknowns, 12 + minor);
        long doubles = (35 + unknowns) * unknowns
                + (bands + kept + 6) * (2 * bands + 3 * kept)
                + 3 * bands * kept
                + 4L * optics.grid().size() / 3;
        return fixed + GasTransfer.bytesNeeded(optics, cells) + 8 * doubles * cells;
    }

    public Solved solve(@Nullable ShockProfile restart) {
        try (workers) {
            return solveGrids(restart);
        }
    }

    /** Solves on the cells of a converged shock whose rates differ by a few percent, so that the grid's error cancels. */
    public Solved solveNear(GridSolution near) {
        try (workers) {
            long began = System.nanoTime();
            solver.allow(shock.maxIterations());
            GridSolution solution = solver.solveNear(shock, near);
            if (!solution.converged() && !solver.isExhausted()) {
                solution = settle(near.grid().domain(), 0, solution, Start.OTHER_CELLS);
            }
            double seconds = (System.nanoTime() - began) * 1e-9;
            return new Solved(
                    solution,
                    List.of(solution),
                    new Convergence(solution.converged(), solution.residual(), seconds, solver.stages()));
        }
    }

    private Solved solveGrids(@Nullable ShockProfile restart) {
        long began = System.nanoTime();
        boolean accelerated = shock.iteration() == Iteration.ACCELERATED;
        solver.allow(accelerated ? shock.maxIterations() : Math.max(shock.maxIterations(), 1000));
        int halvings = 31 - Integer.numberOfLeadingZeros(finalCells(shock) / COARSEST_CELLS);
        GridSolution solution =
                new SpeedContinuation(restart == null ? simplified(shock) : shock, solver, halvings).solve(restart);
        GridSolution reached = solution;
        solution = findDomain(halvings, reached);
        Domain domain = solution.grid().domain();
        List<GridSolution> levels = new ArrayList<>(List.of(solution));
        while (halvings > 0 && !solver.isExhausted() && (solution.isPromising() || levels.size() == 1)) {
            solution = settle(domain, --halvings, solution.isPromising() ? solution : reached, Start.REFINED);
            levels.add(solution);
        }
        if (!accelerated && halvings == 0) {
            // The slower methods are there to be compared, so they take the same cells and start again.
            solver.allow(shock.maxIterations());
            solution = solver.solveByCaseMethod(shock, solution.grid());
        }
        boolean converged = halvings == 0 && solution.converged();
        var convergence =
                new Convergence(converged, solution.residual(), (System.nanoTime() - began) * 1e-9, solver.stages());
        return new Solved(solution, levels, convergence);
    }

    private GridSolution findDomain(int halvings, GridSolution reached) {
        Domain domain = SpeedContinuation.domainAround(shock, reached.profile(), 0.98);
        GridSolution solution = reached;
        boolean mayEscape = shock.downstreamLength().isEmpty();
        while (!solver.isExhausted()) {
            solution = settle(domain, halvings, solution, Start.OTHER_CELLS);
            Domain longer = DomainRule.next(shock, solution);
            if (mayEscape && mayIgnite(solution)) {
                // The avalanche may stand at the very end, where it neither burns nor goes out.
                mayEscape = false;
                longer = new Domain(domain.upstream(), 4 * domain.downstream());
            } else if (longer.equals(domain) || !solution.isPromising()) {
                break;
            }
            domain = longer;
        }
        return solution;
    }

    /** Beyond some length, trapped light ignites slow gas that barely ionized, and no solution is near the last one. */
    private boolean mayIgnite(GridSolution solution) {
        return solution.residual() >= 1 && SpeedContinuation.startsCold(shock);
    }

    private GridSolution settle(Domain domain, int halvings, GridSolution earlier, Start start) {
        Goal goal = halvings == 0 ? Goal.FINAL : Goal.COARSE;
        GridSolution solution = solver.solve(
                shock, domain, halvings, earlier.profile(), earlier.converged() ? start : Start.OTHER_CELLS, goal);
        for (int fits = 1; needsFit(solution, fits, goal); fits++) {
            if (fits == 1 && mayIgnite(solution)) {
                solution = solver.solve(shock, domain, halvings, null, Start.COLD, Goal.COARSE);
            }
            solution = solver.solve(shock, domain, halvings, solution.profile(), Start.OTHER_CELLS, goal);
        }
        return solution;
    }

    private boolean needsFit(GridSolution solution, int fits, Goal goal) {
        int most = !solution.isPromising() ? 2 : goal == Goal.FINAL ? FINAL_FITS : COARSE_FITS;
        return !solution.converged() && !solver.isExhausted() && fits < most;
    }
}
