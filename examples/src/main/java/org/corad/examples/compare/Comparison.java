package org.corad.examples.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.shock.plots.Zone;
import org.corad.examples.shock.solving.ShockSample;
import org.corad.reduced.Trace;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;

/** A shock beside the state-to-state solution of the same case. Errors are fractions. */
public record Comparison(ShockResult reference, ShockResult result) {
    static final List<String> HEADER = List.of(
            "model",
            "bound_unknowns",
            "converged",
            "ionization_error",
            "T_electron_error",
            "half_ionization_distance_error",
            "escaping_flux_error",
            "iterations",
            "solve_seconds",
            "speedup");

    public String name() {
        return result.shockCase().model().name();
    }

    /** The largest difference in ionization at any x, over the reference's peak. */
    public double ionizationError() {
        return trace(result).ionizationError(trace(reference));
    }

    /** The largest difference in electron temperature at any x, over the reference's peak. */
    public double temperatureError() {
        return trace(result).temperatureError(trace(reference));
    }

    /** The signed difference in ionization in each of the reference's cells on one side, over its peak. */
    double[] ionizationDifferences(Zone zone) {
        List<PlasmaState> states = ShockSample.statesAt(reference.profile(), result.profile());
        double peak = reference.profile().peak(PlasmaState::ionizationDegree);
        return zone.byCell(
                reference.profile(),
                cell -> (states.get(cell).ionizationDegree()
                                - reference.profile().state(cell).plasma().ionizationDegree())
                        / peak);
    }

    List<Object> row() {
        return List.of(
                name(),
                result.shockCase().model().species().size(),
                String.valueOf(result.convergence().converged()),
                rounded(ionizationError()),
                rounded(temperatureError()),
                rounded(change(shock -> shock.value(Headline.HALF_IONIZATION_DISTANCE))),
                rounded(change(shock -> shock.energyBalance().upstreamFlux()
                        + shock.energyBalance().downstreamFlux())),
                result.convergence().iterations(),
                rounded(result.convergence().seconds()),
                rounded(reference.convergence().seconds() / result.convergence().seconds()));
    }

    private double change(ToDoubleFunction<ShockResult> quantity) {
        double difference = quantity.applyAsDouble(result) - quantity.applyAsDouble(reference);
        return difference == 0 ? 0 : difference / quantity.applyAsDouble(reference);
    }

    private Trace trace(ShockResult shock) {
        return Trace.of(ShockSample.statesAt(reference.profile(), shock.profile()));
    }

    /** Errors and times are not good to more than three digits. */
    private static double rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(3)).doubleValue()
                : value;
    }
}
