package org.corad.shock;

import java.io.Serializable;
import java.util.List;

/**
 * How a solve went.
 *
 * @param converged whether the residual met the tolerance and the energy balanced, on the finest grid
 * @param residual the estimated relative error that the iteration left in the worst cell
 * @param seconds the wall time of the whole solve, in s
 * @param stages the grids in the order they were solved
 */
public record Convergence(boolean converged, double residual, double seconds, List<Stage> stages)
        implements Serializable {
    /**
     * The work on one grid.
     *
     * @param seconds wall time in s
     */
    public record Stage(int cells, int wavelengths, int iterations, double seconds) implements Serializable {}

    /** Copies the list. */
    public Convergence {
        stages = List.copyOf(stages);
    }

    /** Returns the number of iterations on all grids together. Most of them are on coarse, cheap grids. */
    public int iterations() {
        return stages.stream().mapToInt(Stage::iterations).sum();
    }

    /** Returns the last stage, whose grid the result is on. */
    public Stage finest() {
        return stages.get(stages.size() - 1);
    }
}
