package org.corad.examples.options;

import java.nio.file.Path;
import org.corad.examples.output.Inputs;
import org.corad.examples.shock.files.SavedShock;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide how a shock is run and where it is written, and never its answer. */
public final class RunOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--restart",
            paramLabel = "DIR",
            description = "The folder of an earlier shock, as the first guess.")
    private @Nullable Path restart;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: named after the case).")
    private @Nullable Path out;

    @Option(names = "--no-plots", description = "Write tables only.")
    private boolean noPlots;

    @Option(names = "--no-error-estimate", description = "Save the coarse solves that give the numerical errors.")
    private boolean noErrorEstimate;

    /** A solver with the chosen threads and first guess. */
    public ShockSolver solver() {
        ShockSolver solver = ShockSolver.create().withThreads(threads).withErrorEstimates(!noErrorEstimate);
        return restart == null
                ? solver
                : solver.withRestart(SavedShock.read(restart).profile());
    }

    public int threads() {
        return threads;
    }

    /** The folder that was asked for, or else one with this name. */
    public Path folder(String defaultName) {
        return out != null ? out : Path.of(defaultName);
    }

    public boolean plots() {
        return !noPlots;
    }

    void addInputs(Inputs inputs) {
        inputs.putIncidental("threads", threads);
        inputs.putIncidental("error_estimate", noErrorEstimate ? "off" : "on");
        inputs.putIncidental("restart", restart == null ? "none" : restart.toString());
    }
}
