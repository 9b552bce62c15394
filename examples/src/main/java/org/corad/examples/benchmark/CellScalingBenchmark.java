package org.corad.examples.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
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

/** A cell's sources against the number of shells n, which have n(n+1)/2 pairs with the continuum. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Dcorad.vectorsAfter=0")
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class CellScalingBenchmark {
    @Param({"20", "40", "100", "200"})
    public int shells;

    private RelaxingCells gas;
    private double[] sources;

    @Setup
    public void setUp() {
        Atom atom = Hydrogen.shells(shells);
        List<PlasmaState> plasmas = IntStream.range(0, RelaxingCells.COUNT)
                .mapToObj(k -> Saha.atPressure(atom, 140, 9000).withTemperatures(30_000, 14_000 + 50 * k))
                .toList();
        gas = new RelaxingCells(StateToState.of(atom), plasmas);
        sources = new double[gas.size];
    }

    @Benchmark
    public double sources() {
        gas.workspace.sources(gas.cells, gas.next(), sources, 0);
        return sources[0];
    }
}
