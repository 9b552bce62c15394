package org.corad.shock;

/** Follows a solve, on the thread that called it, and can cancel it. */
@FunctionalInterface
public interface ShockListener {
    /**
     * Where a solve stands.
     *
     * @param iteration the number of iterations so far, on all grids
     * @param cells the number of cells of the present grid
     * @param finalCells that of the last grid
     * @param residual the estimated relative error of the worst cell
     * @param energyBalanceError see {@link EnergyBalance#error}
     */
    record Progress(int iteration, int cells, int finalCells, double residual, double energyBalanceError) {}

    /**
     * Called after each iteration.
     *
     * @return true to go on; false makes the solver throw a {@link java.util.concurrent.CancellationException}
     */
    boolean iterated(Progress progress);
}
