package org.corad.shock;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The shock on one grid.
 *
 * @param light absent for a shock without radiation
 * @param residual the estimated relative error of the worst cell
 */
record GridSolution(
        CellGrid grid,
        ShockProfile profile,
        EnergyBalance balance,
        @Nullable LightField light,
        double residual,
        boolean converged)
        implements Serializable {}
