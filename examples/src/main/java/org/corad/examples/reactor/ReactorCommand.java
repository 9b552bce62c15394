package org.corad.examples.reactor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CompositionOptions;
import org.corad.examples.options.FixedLight;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.options.ScaleOptions;
import org.corad.examples.output.ResultFolder;
import org.corad.kinetics.Ions;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Transition;
import org.corad.kinetics.reactor.Reactor;
import org.corad.kinetics.reactor.Snapshot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reactor",
        description =
                "Follows a uniform parcel of suddenly heated gas in time, and ranks the processes that decide its history.")
public final class ReactorCommand extends Subcommand {
    private static final int TIMES = 201;
    private static final double DECADES = 4;

    private enum Held {
        VOLUME,
        PRESSURE,
        TEMPERATURE
    }

    @Option(
            names = "--pressure",
            paramLabel = "PA",
            description = "Pressure of the gas in equilibrium, before it is heated (default 20).")
    private String pressure = "20";

    @Option(names = "--temperature", paramLabel = "K", description = "Its temperature (default 5000).")
    private String temperature = "5000";

    @Option(
            names = "--heavy-temperature",
            paramLabel = "K",
            description = "That of its atoms and ions at time 0 (default 40000).")
    private String heavyTemperature = "40000";

    @Option(
            names = "--electron-temperature",
            paramLabel = "K",
            description = "That of its electrons at time 0 (default: unchanged).")
    private @Nullable String electronTemperature;

    @Option(names = "--duration", paramLabel = "S", description = "How long to follow it (default 0.01).")
    private String duration = "0.01";

    @Option(
            names = "--hold",
            paramLabel = "KIND",
            description = "pressure (default), volume, or temperature with the volume.")
    private Held held = Held.PRESSURE;

    @Option(
            names = "--light",
            paramLabel = "KIND",
            description = "none (default); thin; or trapped, in which light into the ground state does not leave.")
    private FixedLight light = FixedLight.NONE;

    @Option(names = "--sensitivity", description = "Ranks the processes. That takes a run for each: 820 for 40 shells.")
    private boolean withSensitivity;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: reactor).")
    private Path out = Path.of("reactor");

    @Option(names = "--no-plots", description = "Write tables only.")
    private boolean noPlots;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Mixin
    private CompositionOptions composition = new CompositionOptions();

    @Mixin
    private ScaleOptions scale = new ScaleOptions();

    @Override
    public Integer call() {
        double before = Quantity.TEMPERATURE.parse("--temperature", temperature);
        Mixture gas = gas();
        PlasmaState heated = gas.equilibriumAtPressure(Quantity.PRESSURE.parse("--pressure", pressure), before)
                .withTemperatures(
                        Quantity.TEMPERATURE.parse("--heavy-temperature", heavyTemperature),
                        electronTemperature == null
                                ? before
                                : Quantity.TEMPERATURE.parse("--electron-temperature", electronTemperature));
        double end = Quantity.TIME.parse("--duration", duration);
        double[] times = IntStream.range(0, TIMES)
                .mapToDouble(k -> end * Math.pow(10, DECADES * (k / (TIMES - 1.0) - 1)))
                .toArray();

        Reactor reactor = switch (held) {
            case VOLUME -> Reactor.atConstantVolume(gas);
            case PRESSURE -> Reactor.atConstantPressure(gas);
            case TEMPERATURE -> Reactor.atConstantTemperature(gas);
        };
        try (ResultFolder folder = results(out)) {
            var files = new ReactorFiles(folder, times, !noPlots);
            List<Snapshot> history = reactor.sample(heated, times);
            files.writeHistory(history);
            reactor.warnings(history).forEach(warning -> out().println("Note: " + warning + "."));
            if (withSensitivity) {
                List<Transition> processes = Transition.allOf(
                        physics.atom(), !gas.main().atomImpact().equals(AtomImpact.none()));
                physics.note("running the reactor for each of " + processes.size() + " processes");
                files.writeSensitivity(reactor.sensitivity(heated, processes, times))
                        .forEach(out()::println);
            }
            folder.commit();
            out().println("Results are in " + folder.path());
        }
        return Corad.DONE;
    }

    private Mixture gas() {
        Mixture gas = composition.mixture(physics.model().withScaling(scale.single()), Ions.SINGLE);
        scale.noteAbsent(physics, gas.families());
        if (light == FixedLight.NONE) {
            physics.noteIgnored("--light is none", "--continuum");
        }
        return light.shine(gas, physics);
    }
}
