package org.corad.examples.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.corad.examples.paper.Run.Light;
import org.corad.shock.Jump;
import org.corad.shock.NotConvergedException;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;

/**
 * Solves each of the paper's shocks once, a thread each. A shock starts from a fixed neighbour, not from whichever is
 * done first, so that the results do not depend on the number of threads.
 */
final class Schedule {
    private record Task(Run run, ShockCase shock, @Nullable Run neighbour) {}

    private final Setup setup;
    private final Map<Run, Task> tasks = new LinkedHashMap<>();

    /** Builds, and so checks, every case. */
    Schedule(Setup setup) {
        this.setup = setup;
        Run base = setup.base();
        for (Jump jump : Jump.values()) {
            Run slower = null;
            for (int speed : Run.SPEEDS) {
                Run run = base.with(jump).at(speed);
                add(run, slower);
                slower = run;
            }
        }
        add(base.with(Light.NONE), null);
        Run continuum = base.with(Light.CONTINUUM);
        add(continuum, null);
        for (String model : List.of("mel:1", "mel:2", "mel:3", "meu:3", "meu:7", "meu:11")) {
            add(continuum.with(model), null);
        }
        add(base.with("mel:2"), base);
        for (int speed : Run.GROUPED_SPEEDS) {
            add(base.at(speed).with("mel:3"), base.at(speed));
        }
    }

    private void add(Run run, @Nullable Run neighbour) {
        tasks.put(run, new Task(run, setup.shockCase(run), neighbour));
    }

    /** Stops at the first shock that fails. */
    Shocks solve(int threads, Consumer<String> progress) {
        long largest = tasks.values().stream()
                .mapToLong(task -> ShockSolver.bytesNeeded(task.shock()))
                .max()
                .orElseThrow();
        // Half the heap is left to the results that are kept.
        long fitting = Math.max(1, Runtime.getRuntime().maxMemory() / 2 / largest);
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.min(threads, fitting));
        try {
            var done = new AtomicInteger();
            Consumer<String> counted =
                    line -> progress.accept("[" + done.incrementAndGet() + "/" + tasks.size() + "] " + line);
            var failure = new CompletableFuture<ShockResult>();
            Map<Run, CompletableFuture<ShockResult>> futures = new LinkedHashMap<>();
            ShockSolver cold = ShockSolver.create().withThreads(1);
            for (Task task : tasks.values()) {
                CompletableFuture<ShockResult> neighbour = futures.get(task.neighbour());
                CompletableFuture<ShockSolver> solver = neighbour == null
                        ? CompletableFuture.completedFuture(cold)
                        : neighbour.thenApply(result -> cold.withRestart(result.profile()));
                CompletableFuture<ShockResult> future = solver.thenApplyAsync(each -> solve(each, task, counted), pool);
                futures.put(task.run(), future.whenComplete((result, error) -> {
                    if (error != null) {
                        failure.completeExceptionally(error);
                    }
                }));
            }
            Map<Run, ShockResult> results = new LinkedHashMap<>();
            futures.forEach((run, future) -> results.put(
                    run, future.applyToEither(failure, result -> result).join()));
            return new Shocks(setup.base(), results);
        } finally {
            pool.shutdownNow();
        }
    }

    private static ShockResult solve(ShockSolver solver, Task task, Consumer<String> progress) {
        try {
            ShockResult result = solver.solve(task.shock());
            progress.accept(String.format(
                    Locale.ROOT,
                    "%s: %d iterations, %.1f s",
                    task.run(),
                    result.convergence().iterations(),
                    result.convergence().seconds()));
            return result;
        } catch (NotConvergedException e) {
            progress.accept(task.run() + ": not converged");
            throw e;
        }
    }
}
