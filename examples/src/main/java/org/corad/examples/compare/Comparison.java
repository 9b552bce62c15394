package org.corad.examples.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.output.Columns;
import org.corad.examples.output.Csv;
import org.corad.examples.shock.plots.Zone;
import org.corad.examples.shock.solving.ShockSample;
import org.corad.reduced.Trace;
import org.corad.shock.Headline;
import org.corad.shock.ShockResult;

/** A shock beside the state-to-state solution of the same case. Errors are fractions. */
public record Comparison(ShockResult reference, ShockResult result) {
    static final Columns<Comparison> COLUMNS = new Columns<Comparison>()
            .add("model", Comparison::name)
            .add("bound_unknowns", c -> c.result.shockCase().model().species().size())
            .add("converged", Comparison::converged)
            .add("ionization_error", c -> rounded(c.ionizationError()))
            .add("T_electron_error", c -> rounded(c.temperatureError()))
            .add(
                    "half_ionization_distance_error",
                    c -> rounded(c.change(shock -> shock.value(Headline.HALF_IONIZATION_DISTANCE))))
            .add("escaping_flux_error", c -> rounded(c.change(Comparison::escapingFlux)))
            .add("iterations", c -> c.result.convergence().iterations())
            .add("solve_seconds", c -> rounded(c.result.convergence().seconds()))
            .add(
                    "speedup",
                    c -> rounded(c.reference.convergence().seconds()
                            / c.result.convergence().seconds()));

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

    boolean converged() {
        return result.convergence().converged();
    }

    private static double escapingFlux(ShockResult shock) {
        return shock.energyBalance().upstreamFlux() + shock.energyBalance().downstreamFlux();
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
        return Csv.rounded(value, 3);
    }
}
