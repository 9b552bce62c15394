package org.corad.examples.sweep;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.corad.core.internal.Require;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.Choices;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.files.SavedShock;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.solving.Solves;
import org.corad.examples.sweep.SweepRow.Status;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = {
            "Solves a shock for every speed, pressure and temperature in lists such as 40,50, 40:70:5 or 0.05:500:x10.",
            "Run it again to resume: finished cases are kept."
        })
public final class SweepCommand extends Subcommand {
    private static final int MOST_CASES = 10_000;

    @Mixin
    private ShockOptions options = new ShockOptions();

    @Option(names = "--cold", description = "Start every case cold, not from a finished neighbour.")
    private boolean cold;

    private final Queue<Outcome> finished = new ConcurrentLinkedQueue<>();

    @Override
    public Integer call() {
        CaseFile.apply(options, spec());
        var grid = new SweepGrid(options);
        Require.inRange("number of cases", (double) grid.size(), 1, MOST_CASES, "");
        List<SweepCase> cases =
                LongStream.range(0, grid.size()).mapToObj(grid::get).toList();
        ShockCase template = options.sweepTemplate();
        int workers = Math.min(options.run().threads(), cases.size());
        ShockSolver solver = options.run().solver().withThreads(options.run().threads() / workers);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try (ResultFolder folder =
                results(options.run().folder("sweep-" + cases.get(0).name()))) {
            SweepTable.renameFormerFolders(folder.path(), options.physics()::note);
            List<CompletableFuture<Outcome>> running = cases.stream()
                    .map(each -> CompletableFuture.supplyAsync(
                            () -> finish(run(each, template, solver, folder), cases.size()), pool))
                    .toList();
            List<SweepRow> rows =
                    running.stream().map(outcome -> outcome.join().row()).toList();
            write(folder, cases, template);
            return report(rows, folder.path());
        } finally {
            pool.shutdownNow();
        }
    }

    private Outcome run(SweepCase each, ShockCase template, ShockSolver solver, ResultFolder sweep) {
        Optional<Outcome> kept = saved(each, template, sweep.path()).filter(outcome -> outcome.profile() != null);
        if (kept.isPresent()) {
            return kept.get();
        }
        var profile = new AtomicReference<ShockProfile>();
        SweepRow row = SweepRow.attempt(each, () -> {
            ShockResult result = solve(each, each.on(template), solver);
            profile.set(result.profile());
            try (ResultFolder folder = sweep.subfolder(each.name())) {
                options.files(result).write(folder, ShockFiles.typicalPlaces(result));
                return SweepRow.solved(each, SavedShock.read(folder.path()).summary());
            }
        });
        return new Outcome(row, row.status() == Status.CONVERGED ? profile.get() : null);
    }

    /** A case that an earlier run left with the same inputs, unless its files are missing or damaged. */
    private Optional<Outcome> saved(SweepCase each, ShockCase template, Path sweep) {
        try {
            SavedShock saved = SavedShock.read(sweep.resolve(each.name()));
            if (!options.inputs(each.on(template)).matches(saved.entry("inputs"))) {
                return Optional.empty();
            }
            SweepRow row = SweepRow.solved(each, saved.summary());
            return Optional.of(new Outcome(row, row.status() == Status.CONVERGED ? saved.profile() : null));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private ShockResult solve(SweepCase each, ShockCase shock, ShockSolver solver) {
        Optional<Outcome> neighbour = finished.stream()
                .filter(other -> !cold && other.profile() != null && other.of().distanceTo(each) < 1)
                .min(Comparator.comparingDouble(other -> other.of().distanceTo(each)));
        if (neighbour.isPresent()) {
            ShockResult result = Solves.lastState(
                    solver.withRestart(Objects.requireNonNull(neighbour.get().profile())), shock);
            if (result.convergence().converged()) {
                return result;
            }
        }
        return Solves.lastState(solver, shock);
    }

    private synchronized Outcome finish(Outcome outcome, int total) {
        finished.add(outcome);
        SweepRow row = outcome.row();
        err().println(finished.size() + "/" + total + " " + row.of().name() + ": " + Choices.word(row.status())
                + (row.summary().isEmpty() ? ": " + row.note() : ""));
        return outcome;
    }

    /** The table and the plots also keep the cases of earlier runs that had the same physics. */
    private void write(ResultFolder folder, List<SweepCase> cases, ShockCase template) {
        var table = new SweepTable(folder.path());
        Map<String, Outcome> own = finished.stream()
                .collect(Collectors.toMap(outcome -> outcome.of().name(), outcome -> outcome));
        List<Outcome> outcomes = table.merged(cases).stream()
                .flatMap(each -> Optional.ofNullable(own.get(each.name()))
                        .or(() -> saved(each, template, folder.path()))
                        .or(() -> refused(each, template))
                        .stream())
                .toList();
        if (options.run().plots()) {
            SweepPlots.write(folder, outcomes);
        }
        boolean keepsAll =
                table.write(folder, outcomes.stream().map(Outcome::row).toList());
        folder.commit(name -> keepsAll && (name.equals(SweepTable.FILE) || name.matches("(profiles|h-alpha).*\\.png")));
    }

    private static Optional<Outcome> refused(SweepCase each, ShockCase template) {
        try {
            each.on(template);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(new Outcome(SweepRow.refused(each, e), null));
        }
    }

    private int report(List<SweepRow> rows, Path folder) {
        List<SweepRow> converged =
                rows.stream().filter(row -> row.status() == Status.CONVERGED).toList();
        long refused =
                rows.stream().filter(row -> row.status() == Status.REFUSED).count();
        long failed = rows.size() - converged.size() - refused;
        out().println(converged.size() + " of " + rows.size() + " cases converged, " + failed + " did not, and "
                + refused + " were refused");
        if (!converged.isEmpty()) {
            out().println(String.format(
                    Locale.ROOT,
                    "At worst: %.0f iterations, %.2f s, energy balance %.1e",
                    worst(converged, "iterations"),
                    worst(converged, "solve_seconds"),
                    worst(converged, "energy_balance_error")));
        }
        long warned = converged.stream().filter(row -> !row.note().isEmpty()).count();
        if (warned > 0) {
            out().println("Note: " + warned + " of the converged cases " + (warned == 1 ? "has" : "have")
                    + " warnings, in the column note of " + SweepTable.FILE + ".");
        }
        out().println("Results are in " + folder);
        return failed > 0 ? Corad.NOT_CONVERGED : refused > 0 ? Corad.BAD_INPUT : Corad.DONE;
    }

    private static double worst(List<SweepRow> rows, String key) {
        return rows.stream().mapToDouble(row -> row.number(key)).max().orElseThrow();
    }
}
