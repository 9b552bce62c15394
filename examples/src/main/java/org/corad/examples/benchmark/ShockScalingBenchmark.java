package org.corad.examples.benchmark;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.corad.core.atom.Hydrogen;
import org.corad.radiation.Optics;
import org.corad.shock.Convergence;
import org.corad.shock.Preset;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The default shock on larger grids, within a heap of 1 GB: time and memory beside those of the usual size. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class ShockScalingBenchmark {
    @Param({"usual", "tenfold-cells", "tenfold-wavelengths", "paper", "200-shells"})
    public String size = "usual";

    @Param("STANDARD")
    public Preset preset = Preset.STANDARD;

    /** Of the finest grid. */
    @AuxCounters(AuxCounters.Type.EVENTS)
    @State(Scope.Thread)
    public static class Finest {
        public double wavelengths;
        public double millisecondsPerIteration;
        public double liveMegabytes;
        public double predictedMegabytes;
    }

    @Setup
    public void warmUp() {
        for (int run = 0; run < 3; run++) {
            ShockCase.builder().preset(preset).build().solve();
        }
    }

    @Benchmark
    public ShockResult solve(Finest finest) {
        ShockCase shock = shock();
        ShockResult result = ShockSolver.create()
                .withListener(progress -> {
                    if (progress.cells() == progress.finalCells()
                            && finest.liveMegabytes == 0
                            && progress.residual() < 1e-3) {
                        ManagementFactory.getMemoryMXBean().gc();
                        finest.liveMegabytes = ManagementFactory.getMemoryMXBean()
                                        .getHeapMemoryUsage()
                                        .getUsed()
                                / 1e6;
                    }
                    return true;
                })
                .solve(shock);
        Convergence.Stage stage = result.convergence().finest();
        finest.wavelengths = stage.wavelengths();
        finest.millisecondsPerIteration = 1e3 * stage.seconds() / stage.iterations();
        finest.predictedMegabytes = ShockSolver.bytesNeeded(shock) / 1e6;
        return result;
    }

    private ShockCase shock() {
        ShockCase usual = ShockCase.builder().preset(preset).build();
        Optics optics = usual.optics().orElseThrow();
        return switch (size) {
            case "tenfold-cells" -> usual.toBuilder().cells(10 * usual.cells()).build();
            case "tenfold-wavelengths" ->
                usual.toBuilder().optics(optics.withNodesPerLine(650)).build();
            case "paper" ->
                usual.toBuilder()
                        .cells(1690)
                        .optics(optics.withAngles(32).withNodesPerLine(300))
                        .build();
            case "200-shells" ->
                usual.toBuilder().model(preset.model(Hydrogen.shells(200))).build();
            default -> usual;
        };
    }
}
