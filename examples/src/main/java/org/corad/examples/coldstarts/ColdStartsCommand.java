package org.corad.examples.coldstarts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.corad.core.internal.Require;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;
import org.corad.shock.ShockCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cold-starts",
        description = {
            "Solves random shocks from a cold start, and prints how each went.",
            "Give the incoming gas as ranges such as --speed 15:100; each is sampled evenly in its logarithm."
        })
public final class ColdStartsCommand extends Subcommand {
    private static final int MOST_CASES = 100_000;

    @Option(names = "--count", paramLabel = "N", description = "Number of shocks (default 100).")
    private int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives other shocks (default 1).")
    private long seed = 1;

    @Option(names = "--min-mach", paramLabel = "MACH", description = "Slower shocks are drawn again (default 1.5).")
    private double leastMach = 1.5;

    @Mixin
    private ShockOptions options = new ShockOptions();

    @Override
    public Integer call() {
        CaseFile.apply(options, spec());
        Require.inRange("--count", count, 1, MOST_CASES);
        Require.inRange("--min-mach", leastMach, 1, 1000, "");
        Require.inRange("--threads", options.run().threads(), 1, 1024);
        for (String option : List.of("--out", "--restart")) {
            if (spec().commandLine().getParseResult().hasMatchedOption(option)) {
                options.physics().note(option + " is ignored, since cold-starts reads and writes no folder");
            }
        }
        var draws = new RandomShocks(options.inflow(), options.template(), leastMach, seed);
        List<ColdStart> starts = solve(Stream.generate(draws::next).limit(count).toList());
        List<ColdStart> converged = starts.stream().filter(ColdStart::converged).toList();
        err().println(converged.size() + " of " + count + " cold starts converged");
        describe("Converged", converged);
        describe("Failed", starts.stream().filter(start -> !start.converged()).toList());
        return converged.size() == count ? Corad.DONE : Corad.NOT_CONVERGED;
    }

    private List<ColdStart> solve(List<ShockCase> shocks) {
        ExecutorService pool = Executors.newFixedThreadPool(options.run().threads());
        try {
            List<CompletableFuture<ColdStart>> running = shocks.stream()
                    .map(shock -> CompletableFuture.supplyAsync(() -> ColdStart.of(shock), pool))
                    .toList();
            var table = new Csv(out(), ColdStart.COLUMNS.header());
            List<ColdStart> starts = new ArrayList<>();
            for (CompletableFuture<ColdStart> each : running) {
                starts.add(each.join());
                table.row(ColdStart.COLUMNS.row(each.join()));
                out().flush();
            }
            return starts;
        } finally {
            pool.shutdownNow();
        }
    }

    private void describe(String kind, List<ColdStart> starts) {
        if (starts.isEmpty()) {
            return;
        }
        double[] iterations = sorted(starts, ColdStart::iterations);
        double[] seconds = sorted(starts, ColdStart::seconds);
        int last = starts.size() - 1;
        err().println(String.format(
                Locale.ROOT,
                "%s: median %.0f iterations and %.2f s; at worst %.0f iterations, %.2f s, energy balance %.1e",
                kind,
                iterations[last / 2],
                seconds[last / 2],
                iterations[last],
                seconds[last],
                sorted(starts, ColdStart::energyBalanceError)[last]));
    }

    private static double[] sorted(List<ColdStart> starts, ToDoubleFunction<ColdStart> quantity) {
        return starts.stream().mapToDouble(quantity).sorted().toArray();
    }
}
