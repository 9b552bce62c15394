package org.corad.examples.benchmark;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.StatisticalEquilibrium;
import org.corad.radiation.Absorber;
import org.corad.radiation.Optics;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.slab.Atmosphere;
import org.corad.radiation.slab.LevelBalance;
import org.corad.radiation.slab.SlabSolver;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;
import org.corad.shock.Preset;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A chromosphere of 82 depths and five shells from an LTE start, on one thread. {@code -p table=FILE} gives another. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init")
public class SlabBenchmark extends VectorBenchmark {
    private static final int DEPTHS = 82;

    @Param({"static", "shifts", "partial", "shifts+partial"})
    public String physics;

    @Param("invented")
    public String table;

    @Param("71")
    public int nodesPerLine;

    private SlabSolver solver;
    private Atmosphere atmosphere;
    private LevelBalance balance;

    @Setup
    public void setUp() {
        Atom atom = Hydrogen.shells(5);
        Optics optics = Preset.REFINED
                .optics(atom)
                .withTransferredLines(atom.lines())
                .withBackground(Absorber.negativeHydrogen())
                .withContinuumScattering(true)
                .withElasticRate(StarkBroadening.sutton())
                .withNodesPerLine(nodesPerLine)
                .withAngles(5)
                .withDopplerShifts(physics.contains("shifts"))
                .withPartialRedistribution(physics.contains("partial"));
        solver = SlabSolver.of(optics).withTolerance(1e-4);
        atmosphere = table.equals("invented") ? chromosphere() : Atmosphere.read(Path.of(table));
        balance = StatisticalEquilibrium.of(Preset.REFINED.model(atom)).newWorkspace()::solve;
    }

    private static Atmosphere chromosphere() {
        double[] heights = column(z -> z);
        return Atmosphere.of(
                        DepthGrid.nodes(heights),
                        column(z ->
                                4000 + 3000 * Math.exp(-z / 150e3) + 2e-3 * z + 4e4 * Math.exp((z - 2200e3) / 30e3)),
                        column(z -> 8e16 + 1e20 * Math.exp(-z / 60e3)),
                        column(z -> 1.1e23 * Math.exp(-z / 130e3) + 5e16))
                .withVelocities(column(z -> 20e3 * Math.tanh((z - 1500e3) / 200e3)))
                .withBoundary(Side.LOW, Boundary.thermal(9600));
    }

    private static double[] column(DoubleUnaryOperator ofHeight) {
        return IntStream.range(0, DEPTHS)
                .mapToDouble(k -> ofHeight.applyAsDouble(-100e3 + 2300e3 * k / (DEPTHS - 1)))
                .toArray();
    }

    @Benchmark
    public int solve() {
        return solver.solve(atmosphere, balance).iterations();
    }
}
