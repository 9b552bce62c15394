package org.corad.examples.benchmark;

import java.util.concurrent.TimeUnit;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSensitivity;
import org.corad.shock.ShockSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A shock's sensitivities beside its solve. Each builds its models and their tables afresh. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
public class UncertaintyBenchmark {
    @Param({"STANDARD", "REFINED"})
    public Preset preset = Preset.STANDARD;

    @Benchmark
    public ShockResult solve() {
        return ShockCase.builder().preset(preset).build().solve();
    }

    @Benchmark
    public ShockSensitivity solveWithSensitivity() {
        return ShockSolver.create().sensitivity(solve());
    }
}
