package org.corad.shock.internal.strategy;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.WarningKind;
import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;

/** The numbers that sum up a solution on one grid. Those of the gas behind the jump come from its {@link OwnZone}. */
public final class Headlines implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Headline, Double> values = new EnumMap<>(Headline.class);

    public Headlines(ShockCase shock, GridSolution solution) {
        ShockProfile profile = OwnZone.of(shock, solution);
        for (Headline headline : Headline.values()) {
            double value = switch (headline) {
                case PRE_SHOCK_IONIZATION -> profile.preShock().plasma().ionizationDegree();
                case PRE_SHOCK_PRESSURE -> profile.preShock().plasma().pressure();
                case POST_SHOCK_PRESSURE -> profile.postShock().plasma().pressure();
                case POST_SHOCK_TEMPERATURE -> profile.postShock().plasma().heavyTemperature();
                case HALF_IONIZATION_DISTANCE -> profile.halfIonizationDistance();
                case PEAK_IONIZATION -> profile.peak(PlasmaState::ionizationDegree);
                case PEAK_ELECTRON_TEMPERATURE -> peakElectronTemperature(profile);
                case UPSTREAM_FLUX -> solution.balance().upstreamFlux();
                case DOWNSTREAM_FLUX -> solution.balance().downstreamFlux();
            };
            values.put(headline, value);
        }
    }

    /** Takes the hottest electrons from a parabola, since a peak that moves among coarse cells can hide its rise. */
    static Headlines betweenCells(ShockCase shock, GridSolution solution) {
        var numbers = new Headlines(shock, solution);
        ShockProfile profile = solution.profile();
        double peak = numbers.get(Headline.PEAK_ELECTRON_TEMPERATURE);
        IntToDoubleFunction temperature = cell -> profile.state(cell).plasma().electronTemperature();
        for (int cell = solution.grid().shock() + 1; cell < profile.size() - 1; cell++) {
            if (temperature.applyAsDouble(cell) == peak
                    && temperature.applyAsDouble(cell - 1) < peak
                    && temperature.applyAsDouble(cell + 1) < peak) {
                numbers.values.put(
                        Headline.PEAK_ELECTRON_TEMPERATURE,
                        Vertex.around(profile, cell, temperature).value());
            }
        }
        return numbers;
    }

    private static double peakElectronTemperature(ShockProfile profile) {
        double peak = profile.peak(PlasmaState::ionizationDegree);
        double least = profile.postShock().plasma().ionizationDegree() < 1e-12 * peak ? 0.01 * peak : 0;
        return profile.peak(gas -> gas.ionizationDegree() >= least ? gas.electronTemperature() : 0);
    }

    public double get(Headline headline) {
        return Objects.requireNonNull(values.get(headline));
    }

    /** The fraction of the incoming atoms that is ionized behind the jump; 1 if most came as ions. */
    public double ionizedFraction() {
        double before = get(Headline.PRE_SHOCK_IONIZATION);
        return before < 0.5 ? (get(Headline.PEAK_IONIZATION) - before) / (1 - before) : 1;
    }

    /** Gas whose ionization does not rise has no distance at which it does. */
    public boolean hasMeaning(Headline headline) {
        return headline != Headline.HALF_IONIZATION_DISTANCE
                || (get(headline) > 0 && !WarningKind.NO_IONIZATION.isBeyond(ionizedFraction()));
    }

    /** The size of a number's change from here to another solution, over its size here. */
    double change(Headline headline, Headlines other) {
        double step = Math.abs(other.get(headline) - get(headline));
        return step == 0 ? 0 : step / Math.abs(get(headline) == 0 ? other.get(headline) : get(headline));
    }

    /** The largest {@link #change} among the numbers that have a meaning. */
    double largestChange(Headlines other) {
        return values.keySet().stream()
                .filter(this::hasMeaning)
                .mapToDouble(headline -> change(headline, other))
                .max()
                .orElseThrow();
    }
}
