package org.corad.examples.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.corad.shock.Convergence;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;

/**
 * The paper's shocks, solved.
 *
 * @param base the one that the figures vary
 */
record Shocks(Run base, Map<Run, ShockResult> results) {
    static final List<String> HEADER = List.of(
            "speed_km_s",
            "model",
            "radiation",
            "jump",
            "levels",
            "cells",
            "wavelengths",
            "iterations",
            "energy_balance_error",
            "jump_momentum_loss",
            "pre_shock_ionization",
            "half_ionization_distance_m",
            "half_ionization_distance_uncertainty_m",
            "peak_ionization");

    ShockResult get(Run run) {
        return Objects.requireNonNull(results.get(run), () -> run + " is not in the schedule");
    }

    List<List<Object>> rows() {
        return results.keySet().stream().map(this::row).toList();
    }

    private List<Object> row(Run run) {
        ShockResult result = get(run);
        Convergence.Stage grid = result.convergence().finest();
        return List.of(
                run.kilometresPerSecond(),
                run.model(),
                run.lightLabel(),
                run.jumpLabel(),
                result.shockCase().model().atom().levelCount(),
                grid.cells(),
                grid.wavelengths(),
                result.convergence().iterations(),
                result.energyBalance().error(),
                result.jumpMomentumLoss(),
                result.value(Headline.PRE_SHOCK_IONIZATION),
                result.value(Headline.HALF_IONIZATION_DISTANCE),
                result.discretisationError(Headline.HALF_IONIZATION_DISTANCE).orElse(Double.NaN),
                result.value(Headline.PEAK_IONIZATION));
    }
}
