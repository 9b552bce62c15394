package org.corad.examples.coldstarts;

import java.util.List;
import org.corad.core.ode.IntegrationException;
import org.corad.examples.shock.solving.Solves;
import org.corad.shock.Convergence;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;

/** How one solve went. Its result is not kept, so thousands fit in memory. */
record ColdStart(ShockCase shock, boolean converged, int iterations, double seconds, double energyBalanceError) {
    static final List<String> HEADER = List.of(
            "speed_km_s",
            "pressure_Pa",
            "temperature_K",
            "converged",
            "iterations",
            "solve_seconds",
            "energy_balance_error");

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

    List<Object> row() {
        return List.of(
                shock.speed() / 1e3,
                shock.pressure(),
                shock.temperature(),
                converged,
                iterations,
                seconds,
                energyBalanceError);
    }
}
