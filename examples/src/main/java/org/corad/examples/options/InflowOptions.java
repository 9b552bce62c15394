package org.corad.examples.options;

import org.corad.examples.output.Inputs;
import org.corad.shock.Inflow;
import org.corad.shock.ShockCase;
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
    private String pressure = "5";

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
        return shock.speed(reading.of(Quantity.SPEED, "--speed", speed))
                .pressure(reading.of(Quantity.PRESSURE, "--pressure", pressure))
                .temperature(reading.of(Quantity.TEMPERATURE, "--temperature", temperature));
    }

    public double[] speeds() {
        return Quantity.SPEED.list("--speed", speed);
    }

    public double[] pressures() {
        return Quantity.PRESSURE.list("--pressure", pressure);
    }

    public double[] temperatures() {
        return Quantity.TEMPERATURE.list("--temperature", temperature);
    }

    void addInputs(ShockCase shock, Inputs inputs) {
        inputs.put("speed_km_s", shock.speed() / 1e3);
        inputs.put("pressure_Pa", shock.pressure());
        inputs.put("temperature_K", shock.temperature());
        inputs.put("inflow", Choices.word(shock.inflow()));
    }
}
