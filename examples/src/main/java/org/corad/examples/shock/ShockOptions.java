package org.corad.examples.shock;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.internal.Require;
import org.corad.examples.cli.PhysicsOptions;
import org.corad.examples.cli.Quantity;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.radiation.Optics;
import org.corad.reduced.SampleProblem;
import org.corad.shock.ElectronCompression;
import org.corad.shock.Inflow;
import org.corad.shock.Iteration;
import org.corad.shock.Jump;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that solves shocks, as a picocli mixin. */
public final class ShockOptions {
    private enum Radiation {
        FULL,
        CONTINUUM,
        NONE
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "CASE.toml",
            description = "A file of options. The command line overrides it.")
    private @Nullable Path caseFile;

    @Option(names = "--speed", paramLabel = "KM/S", description = "Speed of the incoming gas (default 40).")
    private String speed = "40";

    @Option(names = "--pressure", paramLabel = "PA", description = "Its pressure (default 5).")
    private String pressure = "5";

    @Option(names = "--temperature", paramLabel = "K", description = "Its temperature (default 5000).")
    private String temperature = "5000";

    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Option(
            names = "--upstream",
            paramLabel = "M",
            description = "Length ahead of the shock (default: to fit the precursor).")
    private @Nullable String upstream;

    @Option(
            names = "--downstream",
            paramLabel = "M",
            description = "Length behind it (default: to fit the cooling zone).")
    private @Nullable String downstream;

    @Option(names = "--radiation", paramLabel = "KIND", description = "full (default), continuum or none.")
    private String radiation = "full";

    @Option(
            names = "--spectrum",
            paramLabel = "MIN:MAX",
            description = "Transferred wavelengths in Angstrom (default: by preset).")
    private @Nullable String spectrum;

    @Option(names = "--jump", paramLabel = "KIND", description = "conservative or published (default: by preset).")
    private @Nullable String jump;

    @Option(
            names = "--electrons",
            paramLabel = "KIND",
            description = "isothermal (default) or isentropic, in the jump.")
    private String electrons = "isothermal";

    @Option(names = "--inflow", paramLabel = "KIND", description = "lte (default) or statistical.")
    private String inflow = "lte";

    @Option(
            names = "--refine",
            paramLabel = "FACTOR",
            description = "Multiplies cells, wavelengths and angles (default 1).")
    private double refine = 1;

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "Number of cells (default " + ShockCase.DEFAULT_CELLS + ").")
    private int cells = ShockCase.DEFAULT_CELLS;

    @Option(names = "--angles", paramLabel = "N", description = "Directions in each hemisphere (default 6).")
    private @Nullable Integer angles;

    @Option(names = "--line-nodes", paramLabel = "N", description = "Wavelengths across each line (default 51).")
    private @Nullable Integer lineNodes;

    @Option(
            names = "--iteration",
            paramLabel = "KIND",
            description = "accelerated (default), preconditioned or lambda.")
    private String iteration = "accelerated";

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "Relative error left in any cell (default 1e-4).")
    private @Nullable Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "N", description = "On all grids together (default 1000).")
    private @Nullable Integer maxIterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--restart",
            paramLabel = "DIR",
            description = "The folder of an earlier shock, as the first guess.")
    private @Nullable Path restart;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: named after the case).")
    private @Nullable Path out;

    @Option(
            names = "--instrument-fwhm",
            paramLabel = "WIDTH",
            description = "Blurs the emergent spectrum by a Gaussian of this width in Angstrom.")
    private @Nullable String instrumentFwhm;

    @Option(names = "--no-plots", description = "Write tables only.")
    private boolean noPlots;

    public PhysicsOptions physics() {
        return physics;
    }

    @Nullable
    Path caseFile() {
        return caseFile;
    }

    /** The one case that the options describe. */
    public ShockCase shockCase() {
        return template()
                .speed(Quantity.SPEED.parse("--speed", speed))
                .pressure(Quantity.PRESSURE.parse("--pressure", pressure))
                .temperature(Quantity.TEMPERATURE.parse("--temperature", temperature))
                .build();
    }

    double[] speeds() {
        return Quantity.SPEED.list("--speed", speed);
    }

    double[] pressures() {
        return Quantity.PRESSURE.list("--pressure", pressure);
    }

    double[] temperatures() {
        return Quantity.TEMPERATURE.list("--temperature", temperature);
    }

    /** Everything but the incoming gas. */
    ShockCase.Builder template() {
        return withoutModel().model(model(physics.modelName()));
    }

    /** A model by name. An automatic grouping is judged on the case, or on the first and last of a sweep. */
    KineticModel model(String name) {
        return physics.model(name, () -> {
            ShockCase.Builder full = withoutModel().model(StateToState.of(physics.collisions()));
            List<double[]> lists = List.of(speeds(), pressures(), temperatures());
            return Stream.of(0, 1)
                    .map(end -> lists.stream()
                            .map(list -> list[end * (list.length - 1)])
                            .toList())
                    .distinct()
                    .map(gas -> full.speed(gas.get(0))
                            .pressure(gas.get(1))
                            .temperature(gas.get(2))
                            .build())
                    .<SampleProblem>map(
                            shock -> new ShockSample(shock, ShockSolver.create().withThreads(threads)))
                    .toList();
        });
    }

    private ShockCase.Builder withoutModel() {
        ShockCase.Builder shock = ShockCase.builder()
                .preset(physics.preset())
                .electrons(choice("--electrons", electrons, ElectronCompression.class))
                .inflow(choice("--inflow", inflow, Inflow.class))
                .iteration(choice("--iteration", iteration, Iteration.class))
                .refinement(refine)
                .cells(cells);
        if (upstream != null) {
            shock.upstreamLength(Quantity.LENGTH.parse("--upstream", upstream));
        }
        if (downstream != null) {
            shock.downstreamLength(Quantity.LENGTH.parse("--downstream", downstream));
        }
        if (jump != null) {
            shock.jump(choice("--jump", jump, Jump.class));
        }
        if (tolerance != null) {
            shock.tolerance(tolerance);
        }
        if (maxIterations != null) {
            shock.maxIterations(maxIterations);
        }
        instrumentFwhm(); // refused before the solve, not after it
        shock.optics(optics());
        if (radiation() == Radiation.NONE) {
            shock.withoutRadiation();
        }
        return shock;
    }

    private Optics optics() {
        Optics optics = physics.preset().optics(physics.continuum());
        if (spectrum != null) {
            double[] range = Quantity.WAVELENGTH.interval("--spectrum", spectrum);
            optics = optics.withRange(range[0], range[1]);
        }
        if (angles != null) {
            optics = optics.withAngles(angles);
        }
        if (lineNodes != null) {
            optics = optics.withNodesPerLine(lineNodes);
        }
        return radiation() == Radiation.CONTINUUM ? optics.withoutLines() : optics;
    }

    private Radiation radiation() {
        return choice("--radiation", radiation, Radiation.class);
    }

    /** A solver with the chosen threads and first guess. */
    public ShockSolver solver() {
        ShockSolver solver = ShockSolver.create().withThreads(threads);
        return restart == null
                ? solver
                : solver.withRestart(SavedShock.read(restart).profile());
    }

    int threads() {
        return threads;
    }

    /** The folder that was asked for, or else one with this name. */
    public Path folder(String defaultName) {
        return out != null ? out : Path.of(defaultName);
    }

    /** In m; 0 for a perfect instrument. */
    double instrumentFwhm() {
        return instrumentFwhm == null
                ? 0
                : Require.inRange(
                        "--instrument-fwhm",
                        Quantity.WAVELENGTH.parse("--instrument-fwhm", instrumentFwhm),
                        0,
                        1e-8,
                        "m");
    }

    public boolean plots() {
        return !noPlots;
    }

    /** Everything that decides a case's answer, defaults too. A length that the solver chooses is "auto". */
    public Map<String, Object> inputs(ShockCase shock) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("speed_km_s", shock.speed() / 1e3);
        inputs.put("pressure_Pa", shock.pressure());
        inputs.put("temperature_K", shock.temperature());
        inputs.putAll(physics.inputs());
        inputs.put("model", shock.model().name());
        inputs.put(
                "upstream_m",
                shock.upstreamLength().isPresent() ? shock.upstreamLength().getAsDouble() : "auto");
        inputs.put(
                "downstream_m",
                shock.downstreamLength().isPresent() ? shock.downstreamLength().getAsDouble() : "auto");
        inputs.put("radiation", name(radiation()));
        shock.optics().ifPresent(optics -> {
            inputs.put(
                    "spectrum_angstrom", new double[] {optics.minWavelength() / 1e-10, optics.maxWavelength() / 1e-10});
            inputs.put("angles", optics.angles());
            inputs.put("line_nodes", optics.nodesPerLine());
        });
        inputs.put("jump", name(shock.jump()));
        inputs.put("electrons", name(shock.electrons()));
        inputs.put("inflow", name(shock.inflow()));
        inputs.put("refine", shock.refinement());
        inputs.put("cells", shock.cells());
        inputs.put("iteration", name(shock.iteration()));
        inputs.put("tolerance", shock.tolerance());
        inputs.put("instrument_fwhm_angstrom", instrumentFwhm() / 1e-10);
        return inputs;
    }

    /** The {@link #inputs} and the {@link #runInputs}. */
    Map<String, Object> allInputs(ShockCase shock) {
        Map<String, Object> inputs = inputs(shock);
        inputs.putAll(runInputs(shock));
        return inputs;
    }

    /** The options that decide only how the run goes. */
    Map<String, Object> runInputs(ShockCase shock) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("max_iterations", shock.maxIterations());
        inputs.put("threads", threads);
        inputs.put("restart", restart == null ? "none" : restart.toString());
        return inputs;
    }

    private static <E extends Enum<E>> E choice(String option, String text, Class<E> choices) {
        return Arrays.stream(choices.getEnumConstants())
                .filter(choice -> name(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(option + " '" + text + "' is unknown; use "
                        + Arrays.stream(choices.getEnumConstants())
                                .map(ShockOptions::name)
                                .collect(Collectors.joining(", "))));
    }

    private static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
