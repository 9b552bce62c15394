package org.corad.examples.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Transport in a cell of MEL(3), beside that cell's sources. Add {@code -prof gc} to see that none allocates. */
@SuppressWarnings("NullAway.Init")
public class TransportBenchmark extends AverageTimeBenchmark {
    @Param({"H:1", "H2:0.89,He:0.11", "solar"})
    public String gas;

    private RelaxingCells relaxing;
    private CellTransport transport;
    private double[] out;

    @Setup
    public void setUp() {
        Mixture mixture = Mixture.of(Composition.parse(gas), GroupedModel.of(Hydrogen.shells(40), Grouping.mel(3)));
        List<PlasmaState> plasmas = IntStream.range(0, RelaxingCells.COUNT)
                .mapToObj(k -> mixture.equilibriumAtPressure(100, 6000 + 100 * k)
                        .withTemperatures(20_000 - 50 * k, 6000 + 100 * k))
                .toList();
        relaxing = new RelaxingCells(CellModel.of(mixture), plasmas);
        transport = relaxing.model.newTransport();
        out = new double[relaxing.size];
    }

    @Benchmark
    public double sources() {
        relaxing.workspace.sources(relaxing.cells, relaxing.next(), out, 0);
        return out[0];
    }

    @Benchmark
    public double coefficients() {
        transport.coefficients(relaxing.cells, relaxing.next(), out, 0);
        return out[0];
    }

    @Benchmark
    public double diffusion() {
        transport.diffusionFluxes(relaxing.cells, relaxing.next(), relaxing.cells, 0, out, 0);
        return out[0];
    }
}
