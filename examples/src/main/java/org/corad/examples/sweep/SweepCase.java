package org.corad.examples.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.corad.core.thermo.Composition;
import org.corad.examples.output.Csv;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.kinetics.collision.RateScaling;
import org.corad.shock.ShockCase;
import org.jspecify.annotations.Nullable;

/**
 * One case of a sweep, in SI units.
 *
 * @param amount the pressure, or the density
 * @param composition absent for a pure gas
 */
public record SweepCase(
        double speed,
        double amount,
        boolean isDensity,
        double temperature,
        @Nullable Composition composition,
        RateScaling scaling)
        implements Serializable {
    /** Builds the case from everything that the cases share.  */
    public ShockCase on(ShockCase template) {
        ShockCase.Builder shock = template.toBuilder()
                .model(template.model().withScaling(scaling))
                .speed(speed)
                .temperature(temperature);
        if (composition != null) {
            shock.composition(composition);
        }
        return (isDensity ? shock.massDensity(amount) : shock.pressure(amount)).build();
    }

    /** A name that no other case of the sweep has, and that of its folder. */
    public String name() {
        return ShockFiles.name(speed, amount, isDensity, temperature) + ShockFiles.suffix(composition, scaling);
    }

    /** The name that release 0.2.0 gave. It differs only where two cases could share it, or it was very long. */
    String formerName() {
        return ShockFiles.name(speed, amount, isDensity, temperature) + ShockFiles.formerSuffix(composition, scaling);
    }

    /** Each axis's value with its unit, for plots. */
    List<String> labels() {
        return List.of(
                Csv.number(speed / 1e3) + " km/s",
                Csv.number(amount) + (isDensity ? " kg/m3" : " Pa"),
                Csv.number(temperature) + " K",
                Objects.toString(composition, ""),
                scaling.equals(RateScaling.none()) ? "" : scaling.toString());
    }

    /** How unlike two shocks are; 1 is about as far as a restart still helps. */
    double distanceTo(SweepCase other) {
        return (Objects.equals(composition, other.composition) ? 0 : 1)
                + 5 * Math.abs(Math.log(speed / other.speed))
                + 0.5 * Math.abs(Math.log(amount / other.amount))
                + 4 * Math.abs(Math.log(temperature / other.temperature));
    }
}
