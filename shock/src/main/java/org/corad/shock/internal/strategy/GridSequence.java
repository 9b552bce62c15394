package org.corad.shock.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.shock.Convergence;
import org.corad.shock.Iteration;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockListener;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.newton.Workers;
import org.corad.shock.internal.radiation.RadiatingMixture;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;
import org.jspecify.annotations.Nullable;

/**
 * One solve, from coarse cells to fine. The coarsest grid finds the fronts and the domain. Each solution then places
 * the next grid's cells and is its first guess.
 */
public final class GridSequence {
    private static final int COARSEST_CELLS = 60;

    /**
     * The outcome of a solve.
     *
     * @param errors absent unless they were asked for and the shock converged
     */
    public record Solved(GridSolution solution, @Nullable ErrorEstimate errors, Convergence convergence) {}

    private final ShockCase shock;
    private final Workers workers;
    private final GridSolver solver;

    public GridSequence(ShockCase shock, int threads, ShockListener listener) {
        this.shock = shock;
        Optional<RadiatingMixture> gas = shock.optics().map(optics -> RadiatingMixture.of(shock.mixture(), optics));
        Mixture mixture = gas.map(RadiatingMixture::mixture).orElse(shock.mixture());
        workers = new Workers(threads, () -> new FlowEquations(mixture));
        solver =
                new GridSolver(workers, optics -> gas.orElseThrow().onTheseLevels(optics), finalCells(shock), listener);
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

    public Solved solve(@Nullable ShockProfile restart, boolean estimatesErrors) {
        try (workers) {
            return solveGrids(restart, estimatesErrors);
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
                    null,
                    new Convergence(solution.converged(), solution.residual(), seconds, solver.stages()));
        }
    }

    private Solved solveGrids(@Nullable ShockProfile restart, boolean estimatesErrors) {
        long began = System.nanoTime();
        boolean accelerated = shock.iteration() == Iteration.ACCELERATED;
        solver.allow(accelerated ? shock.maxIterations() : Math.max(shock.maxIterations(), 1000));
        int halvings = 31 - Integer.numberOfLeadingZeros(finalCells(shock) / COARSEST_CELLS);
        GridSolution reached =
                new SpeedContinuation(restart == null ? simplified(shock) : shock, solver, halvings).solve(restart);
        List<GridSolution> tried = findDomain(halvings, reached);
        List<GridSolution> levels = List.of();
        for (GridSolution coarsest : candidates(halvings, tried)) {
            if (levels.isEmpty() || !(isSolved(halvings, levels) || solver.isExhausted())) {
                levels = refine(halvings, coarsest, reached);
            }
        }
        GridSolution solution = levels.get(levels.size() - 1);
        boolean finished = levels.size() > halvings;
        if (!accelerated && finished) {
            // The slower methods are there to be compared, so they take the same cells and start again.
            solver.allow(shock.maxIterations());
            solution = solver.solveByCaseMethod(shock, solution.grid());
        }
        boolean converged = finished && solution.converged();
        List<Convergence.Stage> stages = List.copyOf(solver.stages());
        ErrorEstimate errors = null;
        if (converged && estimatesErrors) {
            errors = new ErrorEstimator(shock, solver, levels).estimate();
        }
        double seconds = (System.nanoTime() - began) * 1e-9;
        return new Solved(solution, errors, new Convergence(converged, solution.residual(), seconds, stages));
    }

    /** Returns the solutions from the first one on, each on twice the cells; fewer if one promises nothing. */
    private List<GridSolution> refine(int halvings, GridSolution first, GridSolution reached) {
        List<GridSolution> levels = new ArrayList<>(List.of(first));
        GridSolution solution = first;
        for (int left = halvings; left > 0 && !solver.isExhausted() && (solution.isPromising() || left == halvings); ) {
            solution =
                    settle(first.grid().domain(), --left, solution.isPromising() ? solution : reached, Start.REFINED);
            levels.add(solution);
        }
        return levels;
    }

    private static boolean isSolved(int halvings, List<GridSolution> levels) {
        return levels.size() > halvings && levels.get(halvings).converged();
    }

    /**
     * The coarse solutions to refine until one converges: on the lengths that the preset seeks, on the last that were
     * tried, and on the first that held a lit shock's own zone, since a longer one may only have chased the star's.
     */
    private List<GridSolution> candidates(int halvings, List<GridSolution> tried) {
        GridSolution last = tried.get(tried.size() - 1);
        List<GridSolution> candidates = new ArrayList<>();
        if (seeksLengths() && last.converged()) {
            GridSolution longer = new LengthSearch(shock, solver, halvings).from(last);
            if (!longer.grid().domain().equals(last.grid().domain())) {
                candidates.add(settle(longer.grid().domain(), halvings, longer, Start.OTHER_CELLS));
            }
        }
        candidates.add(last);
        tried.stream()
                .limit(tried.size() - 1L)
                .filter(this::holdsOwnZone)
                .findFirst()
                .ifPresent(candidates::add);
        return candidates;
    }

    private boolean seeksLengths() {
        return shock.preset() == Preset.REFINED && shock.optics().isPresent();
    }

    private boolean holdsOwnZone(GridSolution solution) {
        return solution.converged() && OwnZone.endsEarly(shock, solution);
    }

    /** Returns the coarse solutions on each domain of the {@link DomainRule}. */
    private List<GridSolution> findDomain(int halvings, GridSolution reached) {
        List<GridSolution> tried = new ArrayList<>();
        Domain domain = SpeedContinuation.domainAround(shock, reached.profile(), 0.98);
        GridSolution solution = reached;
        boolean mayEscape = shock.downstreamLength().isEmpty();
        while (!solver.isExhausted()) {
            solution = settle(domain, halvings, solution, Start.OTHER_CELLS);
            tried.add(solution);
            Domain longer = DomainRule.next(shock, solution);
            if (seeksLengths() && holdsOwnZone(solution)) {
                longer = new Domain(longer.upstream(), domain.downstream());
            }
            if (mayEscape && GridSolver.mayIgnite(shock, solution)) {
                // The avalanche may stand at the very end, where it neither burns nor goes out.
                mayEscape = false;
                longer = domain.times(1, DomainRule.GROWTH);
            } else if (longer.equals(domain) || !solution.isPromising()) {
                break;
            }
            domain = longer;
        }
        return tried.isEmpty() ? List.of(reached) : tried;
    }

    private GridSolution settle(Domain domain, int halvings, GridSolution earlier, Start start) {
        return solver.settle(shock, domain, halvings, earlier, start, halvings == 0 ? Goal.FINAL : Goal.COARSE);
    }
}
