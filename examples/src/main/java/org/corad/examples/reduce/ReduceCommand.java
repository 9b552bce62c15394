package org.corad.examples.reduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.corad.core.internal.Require;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.output.OutputFile;
import org.corad.radiation.ReducedSpectrum;
import org.corad.radiation.SpectrumTraining;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reduce",
        modelTransformer = ReduceCommand.PassedOn.class,
        description = {
            "Trains a reduced spectrum: a few wavelengths with weights, for --reduced-spectrum.",
            "Options of sweep, or of slab for atmospheres, may follow the samples."
        })
public final class ReduceCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "SAMPLES",
            description = "Case files of sweeps (.toml), folders of shocks or sweeps, or tables of atmospheres.")
    private List<String> words = List.of();

    @Option(names = "--nodes", paramLabel = "N", description = "The number of wavelengths, from 4 to 256 (default 48).")
    private @Nullable Integer nodes;

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "In place of --nodes: the relative error on the samples that are held back.")
    private @Nullable Double tolerance;

    @Option(
            names = "--out",
            paramLabel = "FILE.csv",
            description = "Where the table goes (default: reduced-spectrum.csv).")
    private Path file = Path.of("reduced-spectrum.csv");

    /** Lets the options of other commands through, in their order. */
    static final class PassedOn implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Override
    public Integer call() {
        if (nodes != null && tolerance != null) {
            throw new IllegalArgumentException(
                    "--nodes " + nodes + " and --tolerance " + tolerance + " each set the size; give only one of them");
        }
        List<Path> paths = words.stream()
                .takeWhile(word -> !word.startsWith("-"))
                .map(Path::of)
                .toList();
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("'" + words.get(0)
                    + "' stands before the samples; give the case file, folders or atmospheres first");
        }
        requireWritable(paths);
        var samples = new Samples(words.subList(paths.size(), words.size()), err());
        paths.forEach(samples::add);
        int count = Require.inRange(
                "--nodes", nodes != null ? nodes : samples.nodes().orElse(48), 4, 256);
        Require.inRange("--tolerance", tolerance != null ? tolerance : 0.5, 1e-5, 0.5, "");

        SpectrumTraining training = SpectrumTraining.on(samples.solve());
        ReducedSpectrum spectrum = tolerance != null ? training.toTolerance(tolerance) : training.toNodes(count);
        if (tolerance == null && spectrum.size() < count) {
            err().println("corad: note: more than " + spectrum.size() + " nodes would not help these samples");
        }
        write(spectrum.toTable());
        out().printf(
                        Locale.ROOT,
                        "%d nodes, with an error of %.2g%% on the samples that were held back%n",
                        spectrum.size(),
                        100 * spectrum.error());
        spectrum.ranges()
                .forEach((name, range) ->
                        out().printf(Locale.ROOT, "%-14s %.4g to %.4g%n", name, range.min(), range.max()));
        out().println("The spectrum is in " + file);
        return Corad.DONE;
    }

    /** Refuses before the solves what would fail after them, or would overwrite a sample. */
    private void requireWritable(List<Path> samples) {
        Path whole = file.toAbsolutePath().normalize();
        if (Files.isDirectory(whole) || !Files.isWritable(Objects.requireNonNull(whole.getParent()))) {
            throw new IllegalArgumentException(
                    "--out '" + file + "' must name a file in a folder that exists and can be written");
        }
        if (samples.stream()
                .anyMatch(sample -> sample.toAbsolutePath().normalize().equals(whole))) {
            throw new IllegalArgumentException("--out '" + file + "' is one of the samples; give another name");
        }
    }

    /** A write that fails leaves an earlier file whole. */
    private void write(String table) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            OutputFile.write(file, table); // a link or a pipe, which must stay one
            return;
        }
        Path draft = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            OutputFile.write(draft, table);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            draft.toFile().delete();
        }
    }
}
