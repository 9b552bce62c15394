package org.corad.examples.options;

import java.util.Objects;
import org.corad.examples.output.Inputs;
import org.corad.shock.Inflow;
import org.corad.shock.ShockCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the gas that meets a shock. */
public final class InflowOptions {
    /** Turns an option's text into one value in SI units. */
    @FunctionalInterface
    public interface Reading {
        double of(Quantity quantity, String option, String text);
    }

    @Option(names = "--speed", paramLabel = "KM/S", description = "Speed of the incoming gas (default 40).")
    private String speed = "40";

    @Option(names = "--pressure", paramLabel = "PA", description = "Its pressure (default 5).")
    private @Nullable String pressure;

    @Option(names = "--density", paramLabel = "KG/M3", description = "Its density, in place of its pressure.")
    private @Nullable String density;

    @Option(names = "--temperature", paramLabel = "K", description = "Its temperature (default 5000).")
    private String temperature = "5000";

    @Option(names = "--inflow", paramLabel = "KIND", description = "lte (default) or statistical.")
    private Inflow inflow = Inflow.LTE;

    /** Sets what all the cases of a sweep share. */
    void applyShared(ShockCase.Builder shock) {
        shock.inflow(inflow);
    }

    /** Sets the one gas that the options describe. */
    ShockCase.Builder applySingle(ShockCase.Builder shock) {
        return apply(shock, Quantity::parse);
    }

    /** Sets one gas, with each of its values read from the option's text in the caller's way. */
    public ShockCase.Builder apply(ShockCase.Builder shock, Reading reading) {
        shock.speed(reading.of(Quantity.SPEED, "--speed", speed));
        if (isByDensity()) {
            shock.massDensity(reading.of(Quantity.MASS_DENSITY, "--density", Objects.requireNonNull(density)));
        } else {
            shock.pressure(reading.of(Quantity.PRESSURE, "--pressure", Objects.requireNonNullElse(pressure, "5")));
        }
        return shock.temperature(reading.of(Quantity.TEMPERATURE, "--temperature", temperature));
    }

    public boolean isByDensity() {
        if (density != null && pressure != null) {
            throw new IllegalArgumentException(
                    "--density '" + density + "' and --pressure '" + pressure + "' are both given; give one of them");
        }
        return density != null;
    }

    public double[] speeds() {
        return Quantity.SPEED.list("--speed", speed);
    }

    /** The pressures in Pa, or the densities in kg/m³ if the gas {@link #isByDensity}. */
    public double[] pressuresOrDensities() {
        return isByDensity()
                ? Quantity.MASS_DENSITY.list("--density", Objects.requireNonNull(density))
                : Quantity.PRESSURE.list("--pressure", Objects.requireNonNullElse(pressure, "5"));
    }

    public double[] temperatures() {
        return Quantity.TEMPERATURE.list("--temperature", temperature);
    }

    void addInputs(ShockCase shock, Inputs inputs) {
        inputs.put("speed_km_s", shock.speed() / 1e3);
        inputs.put("pressure_Pa", shock.pressure());
        // A pressure that follows from the density may differ in its last digits between releases.
        shock.massDensity()
                .ifPresent(given ->
                        inputs.putIncidental("pressure_Pa", shock.pressure()).put("density_kg_m3", given));
        inputs.put("temperature_K", shock.temperature());
        inputs.put("inflow", Choices.word(shock.inflow()));
    }
}
