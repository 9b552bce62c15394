package org.corad.examples.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.cell.CellModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A cell's sources against the number of shells n, which have n(n+1)/2 pairs with the continuum. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Measurement(iterations = 10, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class CellScalingBenchmark extends VectorBenchmark {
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
        gas = new RelaxingCells(CellModel.of(RelaxingCells.inThinLight(StateToState.of(atom))), plasmas);
        sources = new double[gas.size];
    }

    @Benchmark
    public double sources() {
        gas.workspace.sources(gas.cells, gas.next(), sources, 0);
        return sources[0];
    }
}
