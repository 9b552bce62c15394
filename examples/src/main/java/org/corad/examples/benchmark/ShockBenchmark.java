package org.corad.examples.benchmark;

import java.util.concurrent.TimeUnit;
import org.corad.core.thermo.Composition;
import org.corad.shock.Convergence;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole shocks, within a heap of 256 MB. The default case is the baseline of the others. */
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 6, time = 1)
@State(Scope.Benchmark)
public class ShockBenchmark extends AverageTimeBenchmark {
    private final ShockCase paper = ShockCase.builder().build();
    private final ShockCase fast = at(70);
    private final ShockCase solar =
            ShockCase.builder().composition(Composition.solar()).build();
    private final ShockCase refined = ShockCase.builder().preset(Preset.REFINED).build();

    /** The ratio of the two counters is a solve's cost in iterations on its finest grid. */
    @AuxCounters(AuxCounters.Type.EVENTS)
    @State(Scope.Thread)
    public static class Cost {
        public double solves;
        public double finestIterations;

        void add(Convergence convergence) {
            solves++;
            finestIterations += convergence.seconds()
                    / convergence.finest().seconds()
                    * convergence.finest().iterations();
        }
    }

    @Benchmark
    public ShockResult at40(Cost cost) {
        ShockResult result = paper.solve();
        cost.add(result.convergence());
        return result;
    }

    @Benchmark
    public ShockResult at40OnOneThread() {
        return ShockSolver.create().withThreads(1).solve(paper);
    }

    @Benchmark
    public ShockResult at40OnOneThreadWithoutErrors() {
        return ShockSolver.create().withThreads(1).withErrorEstimates(false).solve(paper);
    }

    @Benchmark
    public ShockResult at70() {
        return fast.solve();
    }

    @Benchmark
    public ShockResult solar() {
        return solar.solve();
    }

    @Benchmark
    public ShockResult refined() {
        return refined.solve();
    }

    /** The paper's speeds, each restarted from the one before. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public ShockResult sevenSpeeds() {
        ShockResult result = paper.solve();
        for (int speed = 45; speed <= 70; speed += 5) {
            result = ShockSolver.create().withRestart(result.profile()).solve(at(speed));
        }
        return result;
    }

    private ShockCase at(double kilometresPerSecond) {
        return paper.toBuilder()
                .model(paper.model())
                .optics(paper.optics().orElseThrow())
                .speed(1e3 * kilometresPerSecond)
                .build();
    }
}
