package org.corad.examples.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.corad.examples.output.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two streams. {@link #call} returns the exit status, such as {@link Corad#DONE}. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    protected Subcommand() {}

    protected final CommandSpec spec() {
        return Objects.requireNonNull(spec, "picocli has not set this command up");
    }

    /** Standard output, for tables and summaries. */
    protected final PrintWriter out() {
        return spec().commandLine().getOut();
    }

    /** Opens a folder of results, whose backups are noted on standard error. */
    protected final ResultFolder results(Path path) {
        return ResultFolder.open(path, note -> err().println("corad: note: " + note));
    }

    /** Standard error, for progress and notes. */
    protected final PrintWriter err() {
        return spec().commandLine().getErr();
    }
}
