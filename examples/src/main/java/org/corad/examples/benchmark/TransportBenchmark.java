package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Transport in a cell of MEL(3), beside that cell's sources. Add {@code -prof gc} to see that none allocates. */
@SuppressWarnings("NullAway.Init")
public class TransportBenchmark extends AverageTimeBenchmark {
    private static final int COUNT = 64;

    @Param({"H:1", "H2:0.89,He:0.11", "solar"})
    public String gas;

    private CellWorkspace workspace;
    private CellTransport transport;
    private double[] cells;
    private double[] out;
    private int turn;

    @Setup
    public void setUp() {
        Mixture mixture = Mixture.of(Composition.parse(gas), GroupedModel.of(Hydrogen.shells(40), Grouping.mel(3)));
        CellModel model = CellModel.of(mixture);
        workspace = model.newWorkspace();
        transport = model.newTransport();
        cells = IntStream.range(0, COUNT)
                .mapToObj(k -> mixture.equilibriumAtPressure(100, 6000 + 100 * k)
                        .withTemperatures(20_000 - 50 * k, 6000 + 100 * k))
                .flatMapToDouble(plasma -> Arrays.stream(model.toCell(plasma)))
                .toArray();
        out = new double[model.layout().size()];
    }

    @Benchmark
    public double sources() {
        workspace.sources(cells, next(), out, 0);
        return out[0];
    }

    @Benchmark
    public double coefficients() {
        transport.coefficients(cells, next(), out, 0);
        return out[0];
    }

    @Benchmark
    public double diffusion() {
        transport.diffusionFluxes(cells, next(), cells, 0, out, 0);
        return out[0];
    }

    private int next() {
        turn = (turn + 1) % COUNT;
        return turn * out.length;
    }
}
