package org.corad.shock.internal.strategy;

import java.util.List;
import org.corad.shock.Convergence;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockListener;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.grid.Domain;
import org.corad.shock.internal.newton.Workers;
import org.corad.shock.internal.strategy.GlobalIteration.Start;
import org.corad.shock.internal.strategy.GridSolver.Goal;

/** Solves a shock on its finest grid alone, from a converged one whose rates differ by a few percent. */
public final class NearbySolve {
    private static final int MOST_TRIES = 3;

    private NearbySolve() {}

    /** Every case that starts from one solution gets the same cells, so the grid's error cancels between them. */
    public static GridSequence.Solved solve(ShockCase shock, GridSolution near, int threads, ShockListener listener) {
        long began = System.nanoTime();
        try (var workers = new Workers(threads, () -> new FlowEquations(shock.mixture()))) {
            var solver = new GridSolver(workers, near.grid().size(), listener);
            solver.allow(shock.maxIterations());

            Domain domain = near.grid().domain();
            GridSolution solution = solver.solve(shock, domain, 0, near.profile(), Start.REFINED, Goal.FINAL);
            for (int tries = 1; !solution.converged() && !solver.isExhausted() && tries < MOST_TRIES; tries++) {
                solution = solver.solve(shock, domain, 0, solution.profile(), Start.OTHER_CELLS, Goal.FINAL);
            }
            double seconds = (System.nanoTime() - began) * 1e-9;
            return new GridSequence.Solved(
                    solution,
                    List.of(solution),
                    new Convergence(solution.converged(), solution.residual(), seconds, solver.stages()));
        }
    }
}
