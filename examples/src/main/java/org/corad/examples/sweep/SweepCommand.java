package org.corad.examples.sweep;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.corad.core.internal.Require;
import org.corad.core.ode.IntegrationException;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.files.SavedShock;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.solving.Solves;
import org.corad.examples.sweep.SweepCase.Outcome;
import org.corad.examples.sweep.SweepCase.Status;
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
        List<SweepCase> cases = cases();
        ShockCase.Builder template = options.template();
        ShockSolver solver = options.run().solver();
        int workers = Math.min(options.run().threads(), cases.size());
        ShockSolver eachSolver = solver.withThreads(options.run().threads() / workers);
        SweepCase first = cases.get(0);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try (ResultFolder folder = ResultFolder.open(options.run().folder("sweep-" + first.folderName()))) {
            List<CompletableFuture<Outcome>> running = cases.stream()
                    .map(each -> CompletableFuture.supplyAsync(
                            () -> finish(run(each, template, eachSolver, folder), cases.size()), pool))
                    .toList();
            List<Outcome> outcomes =
                    running.stream().map(CompletableFuture::join).toList();
            if (options.run().plots()) {
                SweepPlots.write(folder, outcomes);
            }
            Csv.write(
                    folder.file("sweep.csv"),
                    SweepCase.header(),
                    table -> outcomes.forEach(outcome -> table.row(outcome.row())));
            folder.commit();
            return report(outcomes, folder.path());
        } finally {
            pool.shutdownNow();
        }
    }

    private List<SweepCase> cases() {
        double[] speeds = options.inflow().speeds();
        double[] pressures = options.inflow().pressures();
        double[] temperatures = options.inflow().temperatures();
        Require.inRange(
                "number of cases", (double) speeds.length * pressures.length * temperatures.length, 1, MOST_CASES, "");
        List<SweepCase> cases = new ArrayList<>();
        for (double pressure : pressures) {
            for (double temperature : temperatures) {
                for (double speed : speeds) {
                    cases.add(new SweepCase(speed, pressure, temperature));
                }
            }
        }
        return cases.stream().distinct().toList();
    }

    private Outcome run(SweepCase each, ShockCase.Builder template, ShockSolver solver, ResultFolder sweep) {
        try {
            ShockCase shock;
            synchronized (this) {
                shock = template.speed(each.speed())
                        .pressure(each.pressure())
                        .temperature(each.temperature())
                        .build();
            }
            Optional<Outcome> kept = kept(each, shock, sweep.path().resolve(each.folderName()));
            if (kept.isPresent()) {
                return kept.get();
            }
            ShockResult result = solve(each, shock, solver);
            try (ResultFolder folder = sweep.subfolder(each.folderName())) {
                options.files(result).write(folder, ShockFiles.typicalPlaces(result));
                boolean converged = result.convergence().converged();
                SavedShock saved = SavedShock.read(folder.path());
                return converged
                        ? converged(each, saved, result.profile())
                        : new Outcome(each, Status.NOT_CONVERGED, saved, null, note(saved));
            }
        } catch (IllegalArgumentException e) {
            return new Outcome(each, Status.REFUSED, null, null, String.valueOf(e.getMessage()));
        } catch (IntegrationException e) {
            return new Outcome(each, Status.NOT_CONVERGED, null, null, String.valueOf(e.getMessage()));
        }
    }

    /** A case that an earlier run finished with the same inputs. One whose files are missing or damaged is solved again. */
    private Optional<Outcome> kept(SweepCase each, ShockCase shock, Path folder) {
        try {
            SavedShock saved = SavedShock.read(folder);

            boolean same = saved.entry("converged").toString().equals("true")
                    && options.inputs(shock).matches(saved.entry("inputs"));
            return same ? Optional.of(converged(each, saved, saved.profile())) : Optional.empty();
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static Outcome converged(SweepCase each, SavedShock saved, ShockProfile profile) {
        return new Outcome(each, Status.CONVERGED, saved, profile, note(saved));
    }

    private static String note(SavedShock saved) {
        return String.join(
                ". ",
                saved.entry("warnings").getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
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
        err().println(finished.size() + "/" + total + " " + outcome.of().folderName() + ": " + outcome.statusName()
                + (outcome.saved() == null ? ": " + outcome.note() : ""));
        return outcome;
    }

    private int report(List<Outcome> outcomes, Path folder) {
        List<SavedShock> converged = outcomes.stream()
                .filter(outcome -> outcome.status() == Status.CONVERGED)
                .map(outcome -> Objects.requireNonNull(outcome.saved()))
                .toList();
        long refused = outcomes.stream()
                .filter(outcome -> outcome.status() == Status.REFUSED)
                .count();
        long failed = outcomes.size() - converged.size() - refused;
        out().println(converged.size() + " of " + outcomes.size() + " cases converged, " + failed + " did not, and "
                + refused + " were refused");
        if (!converged.isEmpty()) {
            out().println(String.format(
                    Locale.ROOT,
                    "At worst: %.0f iterations, %.2f s, energy balance %.1e",
                    worst(converged, "iterations"),
                    worst(converged, "solve_seconds"),
                    worst(converged, "energy_balance_error")));
        }
        out().println("Results are in " + folder);
        return failed > 0 ? Corad.NOT_CONVERGED : refused > 0 ? Corad.BAD_INPUT : Corad.DONE;
    }

    private static double worst(List<SavedShock> cases, String key) {
        return cases.stream().mapToDouble(saved -> saved.number(key)).max().orElseThrow();
    }
}
