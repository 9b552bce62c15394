package org.corad.examples.benchmark;

import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSensitivity;
import org.corad.shock.ShockSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** A shock's sensitivities beside its solve. Each builds its models and their tables afresh. */
@Warmup(iterations = 5)
@Measurement(iterations = 5)
public class UncertaintyBenchmark extends SingleShotBenchmark {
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
