package org.corad.radiation.slab;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.radiation.Optics;

/**
 * Finds the populations and the light of a slab together, from an LTE start. Each iteration solves statistical
 * equilibrium with the thickest transitions corrected by diffusion, and the others in Rybicki and Hummer's preconditioned
 * rates; Anderson mixing then extrapolates, never so far that a population turns negative. Immutable.
 *
 * <p>The residual is the largest change in the logarithm of a population that one preconditioned step would make. Plain
 * Λ iteration is judged by it too, because its own steps are tiny long before it has converged.
 */
public final class SlabSolver implements Serializable {
    private static final long serialVersionUID = 1;

    final Optics optics;
    final double tolerance;
    final int maxIterations;
    final boolean accelerated;
    final int threads;

    private SlabSolver(Optics optics, double tolerance, int maxIterations, boolean accelerated, int threads) {
        this.optics = optics;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.accelerated = accelerated;
        this.threads = threads;
    }

    /** Returns a solver that stops at a residual of 1e-6, takes at most 1000 iterations, and runs on one thread. */
    public static SlabSolver of(Optics optics) {
        Require.inRange("number of ions in a slab's optics", optics.ions().size(), 1, 1);
        return new SlabSolver(optics, 1e-6, 1000, true, 1);
    }

    /** Returns this solver with another residual to stop at, from 1e-12 to 0.01. */
    public SlabSolver withTolerance(double residual) {
        Require.inRange("tolerance", residual, 1e-12, 0.01, "");
        return new SlabSolver(optics, residual, maxIterations, accelerated, threads);
    }

    /** Returns this solver with another limit on its iterations. */
    public SlabSolver withMaxIterations(int iterations) {
        Require.inRange("maximum number of iterations", iterations, 1, 10_000_000);
        return new SlabSolver(optics, tolerance, iterations, accelerated, threads);
    }

    /** Returns this solver with plain Λ iteration, for comparison. It converges only where little light is scattered. */
    public SlabSolver withoutAcceleration() {
        return new SlabSolver(optics, tolerance, maxIterations, false, threads);
    }

    /** Returns this solver with its transfer spread over 1 to 1024 threads. The result is the same. */
    public SlabSolver withThreads(int count) {
        return new SlabSolver(
                optics, tolerance, maxIterations, accelerated, Require.inRange("threads", count, 1, 1024));
    }

    /**
     * Returns the converged slab.
     *
     * @throws SlabNotConvergedException with the last iterate, if the iterations run out
     * @throws IllegalArgumentException if the slab needs more than the whole heap
     */
    public Slab solve(Atmosphere atmosphere, LevelBalance balance) {
        int points = atmosphere.grid().size();
        Require.heap("a slab of " + points + " points", points * bytesPerPoint(), "give fewer rows or wavelengths");
        Slab slab = new SlabIteration(this, atmosphere, balance).run();
        if (!(slab.residual() <= tolerance)) {
            throw new SlabNotConvergedException(slab, tolerance);
        }
        return slab;
    }

    /** A fit to the heap that solves of 3 to 80 shells held on to. */
    private long bytesPerPoint() {
        int perWavelength = 120
                + (optics.hasDopplerShifts() ? 45 : 0)
                + (optics.redistributedLines().isEmpty() ? 0 : 45);
        return 25_000
                + 2000L * optics.transferredLines().size()
                + (long) perWavelength * optics.grid().size();
    }
}
