package org.corad.examples.paper;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.corad.examples.output.Columns;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;

/**
 * The paper's shocks, solved.
 *
 * @param base the one that the figures vary
 */
record Shocks(Run base, Map<Run, ShockResult> results) {
    ShockResult get(Run run) {
        return Objects.requireNonNull(results.get(run), () -> run + " is not in the schedule");
    }

    /** Lists each shock with its grids and its energy balance. */
    void write(Path file) {
        new Columns<Run>()
                .add("speed_km_s", Run::kilometresPerSecond)
                .add("model", Run::model)
                .add("radiation", Run::lightLabel)
                .add("jump", Run::jumpLabel)
                .add("levels", run -> get(run).shockCase().model().atom().levelCount())
                .add("cells", run -> get(run).convergence().finest().cells())
                .add("wavelengths", run -> get(run).convergence().finest().wavelengths())
                .add("iterations", run -> get(run).convergence().iterations())
                .add("energy_balance_error", run -> get(run).energyBalance().error())
                .add("jump_momentum_loss", run -> get(run).jumpMomentumLoss())
                .add("pre_shock_ionization", run -> get(run).value(Headline.PRE_SHOCK_IONIZATION))
                .add("half_ionization_distance_m", run -> get(run).value(Headline.HALF_IONIZATION_DISTANCE))
                .add(
                        "half_ionization_distance_uncertainty_m",
                        run -> get(run).discretisationError(Headline.HALF_IONIZATION_DISTANCE)
                                .orElse(Double.NaN))
                .add("peak_ionization", run -> get(run).value(Headline.PEAK_IONIZATION))
                .write(file, results.keySet().stream());
    }
}
