package org.corad.examples.sweep;

import java.io.Serializable;
import java.util.List;
import org.corad.examples.output.Csv;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.kinetics.collision.RateScaling;
import org.corad.shock.ShockCase;

/**
 * One case of a sweep, in SI units.
 *
 * @param amount the pressure, or the density
 */
public record SweepCase(double speed, double amount, boolean isDensity, double temperature, RateScaling scaling)
        implements Serializable {
    /** Builds the case from everything that the cases share. Threads may share the template. */
    public ShockCase on(ShockCase.Builder template) {
        ShockCase shock;
        synchronized (template) {
            template.speed(speed).temperature(temperature);
            shock = (isDensity ? template.massDensity(amount) : template.pressure(amount)).build();
        }
        return scaling.equals(shock.model().scaling())
                ? shock
                : shock.toBuilder().model(shock.model().withScaling(scaling)).build();
    }

    /** A name that no other case of the sweep has, and that of its folder. */
    public String name() {
        return ShockFiles.name(speed, amount, isDensity, temperature) + ShockFiles.suffix(scaling);
    }

    /** Each axis's value with its unit, for plots. */
    List<String> labels() {
        return List.of(
                Csv.number(speed / 1e3) + " km/s",
                Csv.number(amount) + (isDensity ? " kg/m3" : " Pa"),
                Csv.number(temperature) + " K",
                scaling.equals(RateScaling.none()) ? "" : scaling.toString());
    }

    /** How unlike two shocks are; 1 is about as far as a restart still helps. */
    double distanceTo(SweepCase other) {
        return 5 * Math.abs(Math.log(speed / other.speed))
                + 0.5 * Math.abs(Math.log(amount / other.amount))
                + 4 * Math.abs(Math.log(temperature / other.temperature));
    }
}
