package org.corad.examples.benchmark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.corad.core.atom.Hydrogen;
import org.corad.examples.options.ModelName;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** The cell calls of the full and a grouped model with 40 shells. Add {@code -prof gc} to see that none allocates. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class CellBenchmark extends VectorBenchmark {
    /** About what a flow solver takes on 10 cm cells, in s. */
    private static final double TIME_STEP = 2e-6;

    private static final Map<String, KineticModel> MODELS = new ConcurrentHashMap<>();

    @Param({"sts", "mel:3"})
    public String model;

    private RelaxingCells gas;
    private double[] out;
    private double[] jacobian;

    @Setup
    public void setUp() {
        gas = RelaxingCells.of(MODELS.computeIfAbsent(
                model, name -> ModelName.parse(name).build(Collisions.drawin(Hydrogen.shells(40)))));
        out = new double[gas.size];
        jacobian = new double[gas.size * gas.size];
    }

    @Benchmark
    public double pressure() {
        return gas.model.pressure(gas.cells, gas.next());
    }

    @Benchmark
    public double sources() {
        gas.workspace.sources(gas.cells, gas.next(), out, 0);
        return out[0];
    }

    @Benchmark
    public double jacobian() {
        gas.workspace.jacobian(gas.cells, gas.next(), out, 0, jacobian, 0);
        return jacobian[0];
    }

    @Benchmark
    public double advance() {
        System.arraycopy(gas.cells, gas.next(), out, 0, gas.size);
        gas.workspace.advance(out, 0, TIME_STEP);
        return out[0];
    }

    /** The time is per call on each thread, so the speed-up is twice {@link #advance} over this. */
    @Benchmark
    @Threads(2)
    public double advanceOnTwoThreads() {
        return advance();
    }
}
