package org.corad.shock.internal.strategy;

import java.io.Serializable;
import org.corad.shock.EnergyBalance;
import org.corad.shock.ShockProfile;
import org.corad.shock.internal.grid.CellGrid;
import org.corad.shock.internal.radiation.RadiationField;
import org.jspecify.annotations.Nullable;

/**
 * The shock on one grid.
 *
 * @param radiation absent for a shock without transfer
 * @param losses by cell, the light that it emits less what it absorbs, in W/m³
 * @param residual the estimated relative error of the worst cell
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record GridSolution(
        CellGrid grid,
        ShockProfile profile,
        EnergyBalance balance,
        @Nullable RadiationField radiation,
        double[] losses,
        double residual,
        boolean converged)
        implements Serializable {
    GridSolution(
            CellGrid grid,
            ShockProfile profile,
            EnergyBalance balance,
            RadiationField radiation,
            double residual,
            boolean converged) {
        this(grid, profile, balance, radiation, radiation.loss, residual, converged);
    }

    /** Whether this is a solution, or near enough to one to be worth iterating on. */
    boolean isPromising() {
        return converged || balance.error() < 0.3;
    }
}
