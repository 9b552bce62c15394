package org.corad.shock;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.collision.RateFamily;
import org.corad.shock.internal.strategy.GridSequence;
import org.jspecify.annotations.Nullable;

/** Solves shocks. It holds how to run, where a {@link ShockCase} holds what to solve. Immutable. */
public final class ShockSolver {
    private final int threads;
    private final ShockListener listener;
    private final @Nullable ShockProfile restart;
    private final boolean estimatesErrors;

    private ShockSolver(int threads, ShockListener listener, @Nullable ShockProfile restart, boolean estimatesErrors) {
        this.threads = threads;
        this.listener = listener;
        this.restart = restart;
        this.estimatesErrors = estimatesErrors;
    }

    /** Returns a solver that uses all cores and starts cold. */
    public static ShockSolver create() {
        return new ShockSolver(Runtime.getRuntime().availableProcessors(), progress -> true, null, true);
    }

    /** Returns this solver with another number of threads, from 1 to 1024. Results do not depend on it. */
    public ShockSolver withThreads(int count) {
        return new ShockSolver(Require.inRange("threads", count, 1, 1024), listener, restart, estimatesErrors);
    }

    /** Returns this solver with a listener for progress and cancellation. Interrupting the thread cancels too. */
    public ShockSolver withListener(ShockListener value) {
        return new ShockSolver(threads, value, restart, estimatesErrors);
    }

    /**
     * Returns this solver with an earlier shock as its first guess. That may have another speed, gas, grid, model or
     * set of levels of the same element. It is passed over if a cold start is nearer.
     */
    public ShockSolver withRestart(ShockProfile earlier) {
        return new ShockSolver(threads, listener, earlier, estimatesErrors);
    }

    /**
     * Returns this solver with the estimate of {@linkplain ShockResult#numericalError numerical errors}, as at first, or
     * without it and the warnings that it gives. That saves a few coarse solves, and changes no other result.
     */
    public ShockSolver withErrorEstimates(boolean wanted) {
        return new ShockSolver(threads, listener, restart, wanted);
    }

    /** Returns an estimate of the heap that solving a case needs, in bytes. */
    public static long bytesNeeded(ShockCase shock) {
        return GridSequence.bytesNeeded(shock);
    }

    /**
     * Returns the converged shock.
     *
     * @throws NotConvergedException if flow and light do not come to agree within the case's number of iterations
     * @throws IntegrationException if the gas of a shock without transfer cannot be followed to the domain's end
     * @throws IllegalArgumentException if the case needs more than the whole heap, or the restart is of another element
     * @throws java.util.concurrent.CancellationException if the listener or an interrupt cancels the solve
     */
    public ShockResult solve(ShockCase shock) {
        Require.heap("this shock", bytesNeeded(shock), "ask for fewer cells or wavelengths");
        if (restart != null) {
            Atom earlier = restart.preShock().plasma().atom();
            Atom atom = shock.model().atom();
            if (!earlier.element().symbol().equals(atom.element().symbol())) {
                throw new IllegalArgumentException(
                        "the restart is a shock in " + earlier + " but must be in the element of " + atom);
            }
        }
        return run(shock, grids -> grids.solve(restart, estimatesErrors));
    }

    /**
     * Returns how a converged shock responds to each family of rates. That takes a few iterations for each.
     *
     * @throws IllegalArgumentException if the shock did not converge
     * @throws NotConvergedException if it does not with other rates
     * @throws UnsupportedOperationException if one of its models cannot scale its rates
     */
    public ShockSensitivity sensitivity(ShockResult result) {
        ShockCase shock = result.shockCase();
        if (!result.convergence().converged()) {
            throw new IllegalArgumentException(
                    "the shock of " + shock + " did not converge, so it has no sensitivities");
        }
        ShockResult base = shock.tolerance() <= 1e-4
                ? result
                : solveNear(shock.toBuilder().tolerance(1e-4).build(), result);
        // From a settled start, the first few steps give the response.
        ShockCase.Builder near = shock.toBuilder().tolerance(1e-3);
        Map<RateFamily, ShockResult> faster = new LinkedHashMap<>();
        for (RateFamily family : shock.mixture().families()) {
            Mixture gas = shock.mixture()
                    .withModels(model -> model.withScaling(model.scaling().times(family, ShockSensitivity.STEP)));
            faster.put(family, solveNear(near.mixture(gas).model(gas.main()).build(), base));
        }
        return new ShockSensitivity(result, base, faster);
    }

    private ShockResult solveNear(ShockCase shock, ShockResult near) {
        return run(shock, grids -> grids.solveNear(near.solution()));
    }

    private ShockResult run(ShockCase shock, Function<GridSequence, GridSequence.Solved> solve) {
        ShockResult result;
        try {
            result = new ShockResult(shock, solve.apply(new GridSequence(shock, threads, listener)));
        } catch (IntegrationException e) {
            throw FailureAdvice.advised(shock, e);
        }
        if (!result.convergence().converged()) {
            throw new NotConvergedException(result);
        }
        return result;
    }
}
