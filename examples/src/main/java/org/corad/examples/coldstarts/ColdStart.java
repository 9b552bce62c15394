package org.corad.examples.coldstarts;

import org.corad.core.ode.IntegrationException;
import org.corad.examples.output.Columns;
import org.corad.examples.shock.solving.Solves;
import org.corad.shock.Convergence;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;

/** How one solve went. Its result is not kept, so thousands fit in memory. */
record ColdStart(ShockCase shock, boolean converged, int iterations, double seconds, double energyBalanceError) {
    static final Columns<ColdStart> COLUMNS = new Columns<ColdStart>()
            .add("speed_km_s", start -> start.shock.speed() / 1e3)
            .add("pressure_Pa", start -> start.shock.pressure())
            .add("temperature_K", start -> start.shock.temperature())
            .add("converged", ColdStart::converged)
            .add("iterations", ColdStart::iterations)
            .add("solve_seconds", ColdStart::seconds)
            .add("energy_balance_error", ColdStart::energyBalanceError);

    static ColdStart of(ShockCase shock) {
        try {
            ShockResult result =
                    Solves.lastState(ShockSolver.create().withThreads(1).withErrorEstimates(false), shock);
            Convergence convergence = result.convergence();
            return new ColdStart(
                    shock,
                    convergence.converged(),
                    convergence.iterations(),
                    convergence.seconds(),
                    result.energyBalance().error());
        } catch (IntegrationException marchFailed) {
            return new ColdStart(shock, false, 0, Double.NaN, Double.NaN);
        }
    }
}
