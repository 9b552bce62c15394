package org.corad.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.corad.core.ode.IntegrationException;
import org.corad.examples.coldstarts.ColdStartsCommand;
import org.corad.examples.compare.CompareCommand;
import org.corad.examples.equilibrium.EquilibriumCommand;
import org.corad.examples.options.Converters;
import org.corad.examples.options.Quantity;
import org.corad.examples.output.OutputFile;
import org.corad.examples.paper.PaperCommand;
import org.corad.examples.piston.PistonCommand;
import org.corad.examples.reactor.ReactorCommand;
import org.corad.examples.reduce.ReduceCommand;
import org.corad.examples.shock.ShockCommand;
import org.corad.examples.slab.SlabCommand;
import org.corad.examples.sweep.SweepCommand;
import org.corad.examples.tables.LevelsCommand;
import org.corad.examples.tables.LinesCommand;
import org.corad.examples.tables.RatesCommand;
import org.corad.examples.tables.SteadyCommand;
import org.corad.examples.validation.ValidateRatesCommand;
import org.corad.shock.NotConvergedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code corad} command. A subcommand reports bad input by throwing an {@link IllegalArgumentException}, which ends
 * as one line on standard error and exit status 2.
 */
@Command(
        name = "corad",
        description = "Non-equilibrium hydrogen plasmas: atoms, rates, radiation and shocks.",
        mixinStandardHelpOptions = true,
        versionProvider = Corad.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        abbreviateSynopsis = true,
        footer =
                "%nA number may carry its unit: 40km/s, 1eV, 1e14/cm3.%n"
                        + "Exit status: 0 done, 1 failed (out of memory, or output that cannot be written), 2 bad input, 3 not converged.")
public final class Corad extends Subcommand {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int NOT_CONVERGED = 3;

    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            ShockCommand.class,
            SweepCommand.class,
            CompareCommand.class,
            PaperCommand.class,
            LevelsCommand.class,
            LinesCommand.class,
            RatesCommand.class,
            SlabCommand.class,
            ReduceCommand.class,
            ValidateRatesCommand.class,
            ColdStartsCommand.class,
            SteadyCommand.class,
            EquilibriumCommand.class,
            ReactorCommand.class,
            PistonCommand.class);

    private Corad() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        System.exit(run(
                new StandardOutput(), new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8), args));
    }

    /** Runs a command in this process and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine corad = new CommandLine(new Corad());
        // Given a bare class, picocli would skip its model transformer.
        commandsFor(args).forEach(type -> corad.addSubcommand(new CommandLine(type)));
        return run(corad, out, err, args);
    }

    /** Runs a program of another jar, with the same reading of options and the same errors. */
    public static int run(Subcommand program, PrintWriter out, PrintWriter err, String... args) {
        return run(new CommandLine(program), out, err, args);
    }

    /** Only the command that is named, if one is: reading every command's options would slow each start. */
    private static List<Class<? extends Subcommand>> commandsFor(String[] args) {
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int run(CommandLine program, PrintWriter out, PrintWriter err, String[] args) {
        try {
            int status = Converters.register(program)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setParameterExceptionHandler((e, arguments) -> report(err, describe(e), BAD_INPUT))
                    .setExecutionExceptionHandler(
                            (e, command, parsed) -> out.checkError() ? FAILED : report(err, e, command))
                    .execute(args);
            return out.checkError() ? reportFailedOutput(out, err, status) : status;
        } catch (OutOfMemoryError e) {
            return report(err, "out of memory; ask for less, or give Java more with JAVA_OPTS=-Xmx4g", FAILED);
        } finally {
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() {
        spec().commandLine().usage(err());
        return BAD_INPUT;
    }

    /** A reader that has seen enough, as {@code head} has, closes the pipe and needs no message. */
    private static int reportFailedOutput(PrintWriter out, PrintWriter err, int status) {
        String reason = out instanceof StandardOutput standard ? standard.failure() : "";
        if (!reason.equals("Broken pipe")) {
            report(err, "cannot write to standard output" + (reason.isEmpty() ? "" : ": " + reason), FAILED);
        }
        return status == DONE ? FAILED : status;
    }

    private static String describe(ParameterException e) {
        List<String> near = e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return e.getMessage()
                + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
                + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }

    private static int report(PrintWriter err, Throwable e, CommandLine command) {
        Throwable cause = e.getCause();
        if (cause != null
                && (e instanceof UncheckedIOException
                        || e instanceof CompletionException
                        || e instanceof ExecutionException)) {
            return report(err, cause, command);
        }
        if (e instanceof OutputFile.Failure) {
            return report(err, String.valueOf(e.getMessage()), FAILED);
        }
        if (e instanceof IllegalArgumentException || e instanceof IOException) {
            String reason = e instanceof AccessDeniedException
                    ? ": permission denied"
                    : e instanceof NoSuchFileException ? ": there is no such file or folder" : "";
            return report(err, Quantity.restate(e.getMessage() + reason, command.getCommandSpec()), BAD_INPUT);
        }
        if (e instanceof IntegrationException || e instanceof NotConvergedException) {
            return report(err, "not converged: " + e.getMessage(), NOT_CONVERGED);
        }
        if (Boolean.getBoolean("corad.trace")) {
            e.printStackTrace(err);
        }
        return report(err, "internal error: " + e + " (JAVA_OPTS=-Dcorad.trace=true shows where)", FAILED);
    }

    private static int report(PrintWriter err, String message, int status) {
        err.println("corad: " + message.replaceAll("\\p{Cntrl}+", " "));
        return status;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Corad.class.getPackage().getImplementationVersion();
            return new String[] {"corad " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
