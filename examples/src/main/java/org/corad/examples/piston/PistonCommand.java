package org.corad.examples.piston;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.ModelList;
import org.corad.examples.options.ModelName;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.Columns;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.plot.Axis;
import org.corad.examples.plot.Figure;
import org.corad.examples.plot.Panel;
import org.corad.kinetics.KineticModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "piston",
        description =
                "Drives a shock without light through an unsteady Euler solver that embeds the model, and compares"
                        + " its relaxation zone with the steady marcher's.")
public final class PistonCommand extends Subcommand {
    private static final Columns<Trial> SUMMARY = new Columns<Trial>()
            .add("model", Trial::model)
            .add("cells_per_half_distance", Trial::cells)
            .add("piston_speed_m_s", trial -> trial.problem.pistonSpeed())
            .add("shock_speed_m_s", trial -> trial.run.shockSpeed())
            .add("half_ionization_distance_m", trial -> trial.run.halfDistance())
            .add("steady_half_ionization_distance_m", trial -> trial.problem.halfDistance())
            .add("relative_difference", trial -> trial.run.halfDistance() / trial.problem.halfDistance() - 1);

    @Option(names = "--speed", paramLabel = "KM/S", description = "Speed of the steady shock (default 40).")
    private String speed = "40";

    @Option(names = "--pressure", paramLabel = "PA", description = "Pressure of the gas at rest (default 5).")
    private String pressure = "5";

    @Option(names = "--temperature", paramLabel = "K", description = "Temperature of the gas at rest (default 5000).")
    private String temperature = "5000";

    @Option(
            names = "--models",
            split = ",",
            paramLabel = "MODEL",
            description = "Models to run (default mel:3,sts, or that of --model).")
    private List<ModelName> models = List.of();

    @Option(
            names = "--resolution",
            split = ",",
            paramLabel = "CELLS",
            description = "Cells per half-ionization distance (default 20); several make a refinement study.")
    private int[] resolutions = {20};

    @Option(names = "--length", paramLabel = "N", description = "Tube length in half-ionization distances (default 8).")
    private double length = 8;

    @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for tables and the plot (default piston).")
    private Path folder = Path.of("piston");

    @Option(names = "--no-plots", description = "Writes only the tables.")
    private boolean noPlots;

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    private record Trial(String model, int cells, PistonProblem problem, PistonProblem.Run run) {}

    private record Profile(String model, String solver, Zone zone) {}

    @Override
    public Integer call() {
        double shockSpeed = Quantity.SPEED.parse("--speed", speed);
        double restPressure = Quantity.PRESSURE.parse("--pressure", pressure);
        double restTemperature = Quantity.TEMPERATURE.parse("--temperature", temperature);
        Arrays.stream(resolutions).forEach(cells -> Require.inRange("--resolution", cells, 4, 1000));
        Require.inRange("--length", length, 4, 100, "");
        Require.inRange("--threads", threads, 1, 1024);
        Map<String, PistonProblem> problems = new LinkedHashMap<>();
        for (KineticModel model : chosenModels()) {
            problems.put(model.name(), new PistonProblem(model, shockSpeed, restPressure, restTemperature));
        }
        List<Trial> trials = new ArrayList<>();
        List<Profile> profiles = new ArrayList<>();
        try (ResultFolder results = results(folder)) {
            problems.forEach((name, problem) -> {
                profiles.add(new Profile(name, "steady", problem.steady()));
                for (int cells : resolutions) {
                    err().println("corad: note: running " + name + " with " + cells + " cells per half distance");
                    PistonProblem.Run run = problem.run(cells, length, threads);
                    profiles.add(new Profile(name, "piston " + cells, run.zone()));
                    trials.add(new Trial(name, cells, problem, run));
                }
            });
            SUMMARY.write(results.file("piston.csv"), trials.stream());
            writeProfiles(results.file("profiles.csv"), profiles);
            if (!noPlots) {
                results.draw("piston.png", figure(List.copyOf(problems.keySet()), profiles)::writePng);
            }
            results.commit();
        }
        SUMMARY.print(out(), trials.stream());
        return Corad.DONE;
    }

    private List<KineticModel> chosenModels() {
        physics.noteIgnored("the piston's shock has no light", "--continuum");
        if (!models.isEmpty()) {
            physics.noteIgnored("--models is given", "--model");
        }
        if (models.isEmpty() && spec().commandLine().getParseResult().hasMatchedOption("--model")) {
            return List.of(physics.model());
        }
        return (models.isEmpty() ? ModelList.parse("mel:3,sts").names() : models)
                .stream().map(name -> name.build(physics.collisions())).toList();
    }

    private static void writeProfiles(Path file, List<Profile> profiles) {
        List<String> header =
                List.of("model", "solver", "x_m", "ionization_degree", "T_heavy_K", "T_electron_K", "pressure_Pa");
        Csv.write(file, header, table -> {
            for (Profile profile : profiles) {
                for (int i = 0; i < profile.zone.states().size(); i++) {
                    PlasmaState gas = profile.zone.states().get(i);
                    table.row(
                            profile.model,
                            profile.solver,
                            profile.zone.distances().get(i),
                            gas.ionizationDegree(),
                            gas.heavyTemperature(),
                            gas.electronTemperature(),
                            gas.pressure());
                }
            }
        });
    }

    private static Figure figure(List<String> names, List<Profile> profiles) {
        var figure = new Figure("A piston's shock against the steady marcher").columns(names.size());
        Axis distance = Axis.linear("distance behind the shock (m)");
        List<Panel> ionization = names.stream()
                .map(name -> figure.panel(name, distance, Axis.linear("ionization degree")))
                .toList();
        List<Panel> temperatures = names.stream()
                .map(name -> figure.panel(
                        name + ": heavy particles above, electrons below", distance, Axis.linear("temperature (K)")))
                .toList();
        for (Profile profile : profiles) {
            int column = names.indexOf(profile.model);
            draw(ionization.get(column), profile, PlasmaState::ionizationDegree);
            draw(temperatures.get(column), profile, PlasmaState::heavyTemperature);
            draw(temperatures.get(column), profile, PlasmaState::electronTemperature);
        }
        return figure;
    }

    private static void draw(Panel panel, Profile profile, ToDoubleFunction<PlasmaState> quantity) {
        if (profile.solver.equals("steady")) {
            panel.line("steady marcher", profile.zone.positions(), profile.zone.values(quantity));
        } else {
            panel.dashed(profile.solver + " cells", profile.zone.positions(), profile.zone.values(quantity));
        }
    }
}
