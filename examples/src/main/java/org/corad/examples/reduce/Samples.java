package org.corad.examples.reduce;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.corad.core.internal.Require;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.Converters;
import org.corad.examples.options.Ignored;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.options.SpectrumName;
import org.corad.examples.shock.files.SavedShock;
import org.corad.examples.shock.solving.Solves;
import org.corad.examples.slab.SlabOptions;
import org.corad.examples.sweep.SweepGrid;
import org.corad.radiation.EmergentSpectrum;
import org.corad.radiation.Optics;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.Slab;
import org.corad.radiation.slab.SlabNotConvergedException;
import org.corad.radiation.slab.SlabOptics;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The shocks and atmospheres that a spectrum is trained on. Each is solved as a reduced spectrum would see it, on the full grid. */
final class Samples {
    private static final int MOST_CASES = 1000;
    private static final Pattern UNIT = Pattern.compile("_(km_s|Pa|kg_m3|K|m|angstrom)$");

    /** The inputs of a saved shock that say only how it was run or seen. */
    private static final Set<String> NOT_PHYSICS =
            Set.of("threads", "error_estimate", "restart", "reduced_spectrum", "instrument_fwhm_angstrom");

    private final List<String> options;
    private final PrintWriter err;
    private final List<Sample> samples = new ArrayList<>();
    private int threads = 1;
    private OptionalInt nodes = OptionalInt.empty();

    /** Gives nothing if it does not converge. */
    private record Sample(String name, Supplier<Optional<EmergentSpectrum>> solve) {}

    @Command(name = "reduce")
    private static final class Shocks {
        @Mixin
        ShockOptions options = new ShockOptions();

        @Option(names = "--nodes")
        @Nullable
        Integer nodes;
    }

    @Command(name = "reduce")
    private static final class Atmospheres {
        @Mixin
        SlabOptions options = new SlabOptions();
    }

    /** Takes the options that go to every sample. */
    Samples(List<String> options, PrintWriter err) {
        this.options = options;
        this.err = err;
    }

    /** The number of nodes that a case file asks for. */
    OptionalInt nodes() {
        return nodes;
    }

    void add(Path path) {
        if (Files.isDirectory(path)) {
            addFolder(path);
        } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            addSweep(path);
        } else {
            addAtmosphere(path);
        }
    }

    private void addSweep(Path file) {
        var shocks = new Shocks();
        CommandSpec command = parse(shocks, List.of(file.toString()), err);
        CaseFile.apply(shocks.options, command);
        Ignored.note(
                command,
                "training solves on the full grid and writes one file",
                List.of("--out", "--restart", SpectrumName.OPTION));
        nodes = shocks.nodes != null ? OptionalInt.of(shocks.nodes) : nodes;
        var grid = new SweepGrid(shocks.options);
        Require.inRange("number of cases", (double) grid.size(), 1, MOST_CASES, "");
        ShockCase template = plain(shocks.options.sweepTemplate(), file);
        threads = Require.inRange("threads", shocks.options.run().threads(), 1, 1024);
        LongStream.range(0, grid.size())
                .mapToObj(grid::get)
                .forEach(each -> addShock(each.name(), each.on(template), ShockSolver.create()));
    }

    private void addFolder(Path folder) {
        List<Path> shocks;
        try (Stream<Path> inside = Files.list(folder)) {
            shocks = Stream.concat(Stream.of(folder), inside.sorted())
                    .filter(each -> Files.isRegularFile(each.resolve("profile.csv")))
                    .filter(each -> each.equals(folder)
                            || String.valueOf(each.getFileName()).contains("kms-"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (shocks.isEmpty()) {
            throw new IllegalArgumentException(
                    folder
                            + " holds no shock; give a folder that corad shock or sweep wrote, or for a slab its atmosphere's table");
        }
        shocks.forEach(this::addSaved);
    }

    /** A saved shock lacks its radiation, so it is solved again from its own inputs, starting where it ended. */
    private void addSaved(Path folder) {
        SavedShock saved = SavedShock.read(folder);
        var shocks = new Shocks();
        CommandSpec known = Converters.register(new CommandLine(new Shocks())).getCommandSpec();
        JsonObject inputs = saved.entry("inputs") instanceof JsonObject object ? object : new JsonObject();
        List<String> arguments = new ArrayList<>();
        inputs.asMap().forEach((key, value) -> {
            String option = "--" + UNIT.matcher(key).replaceFirst("").replace('_', '-');
            List<String> texts = (value instanceof JsonArray array ? array.asList() : List.of(value))
                    .stream()
                            .map(each -> each.isJsonPrimitive() ? each.getAsString() : each.toString())
                            .toList();
            boolean isUnset = texts.equals(List.of("auto"))
                    || (key.equals("scale") && texts.equals(List.of("none")))
                    || (key.equals("starlight_K") && saved.number("inputs", key) == 0)
                    || (key.equals("pressure_Pa") && inputs.has("density_kg_m3"));
            if (known.findOption(option) != null && !isUnset && !NOT_PHYSICS.contains(key)) {
                (option.equals("--spectrum") ? List.of(String.join(":", texts)) : texts)
                        .forEach(text -> arguments.add(option + "=" + text));
            }
        });
        parse(shocks, arguments, new PrintWriter(Writer.nullWriter()));
        threads = Require.inRange("threads", shocks.options.run().threads(), 1, 1024);
        addShock(
                folder.toString(),
                plain(shocks.options.shockCase(), folder),
                ShockSolver.create().withRestart(saved.profile()));
    }

    private ShockCase plain(ShockCase shock, Path origin) {
        Optics optics = shock.optics()
                .orElseThrow(() -> new IllegalArgumentException(
                        origin + " has no radiative transfer to train on; it needs --radiation full or continuum"));
        return shock.toBuilder()
                .optics(optics.withReducedSpectrum(null)
                        .withPartialRedistribution(false)
                        .withDopplerShifts(false))
                .build();
    }

    private void addShock(String name, ShockCase shock, ShockSolver solver) {
        samples.add(new Sample(
                name,
                () -> Optional.of(Solves.lastState(solver.withThreads(1).withErrorEstimates(false), shock))
                        .filter(result -> result.convergence().converged())
                        .map(ShockResult::emergentSpectrum)));
    }

    private void addAtmosphere(Path file) {
        var slabs = new Atmospheres();
        parse(slabs, List.of(), err);
        Atmosphere atmosphere = slabs.options.read(file);
        Function<Atmosphere, Slab> solver = slabs.options.solver(
                SlabOptics.withoutPartialRedistribution(slabs.options.optics()).withDopplerShifts(false));
        samples.add(new Sample(file.toString(), () -> {
            try {
                return Optional.of(solver.apply(atmosphere).spectrum());
            } catch (SlabNotConvergedException e) {
                return Optional.empty();
            }
        }));
    }

    private CommandSpec parse(Object target, List<String> own, PrintWriter notes) {
        CommandLine line = Converters.register(new CommandLine(target))
                .setErr(notes)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        try {
            line.parseArgs(Stream.concat(own.stream(), options.stream()).toArray(String[]::new));
        } catch (ParameterException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + "; after the samples come the options of "
                            + (target instanceof Shocks ? "sweep" : "slab"),
                    e);
        }
        return line.getCommandSpec();
    }

    /** Returns the samples that converge, in their order. */
    List<EmergentSpectrum> solve() {
        if (samples.size() < 2) {
            throw new IllegalArgumentException(
                    "there is only one sample, but training needs one more to measure its error on, and dozens to do well; give lists such as speed = [30, 45, 60], or more files");
        }
        var done = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return samples.stream()
                    .map(sample -> CompletableFuture.supplyAsync(
                            () -> {
                                Optional<EmergentSpectrum> layer = sample.solve.get();
                                err.println(done.incrementAndGet() + "/" + samples.size() + " " + sample.name
                                        + (layer.isPresent() ? ": converged" : ": not converged, and left out"));
                                return layer;
                            },
                            pool))
                    .toList()
                    .stream()
                    .flatMap(running -> running.join().stream())
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
