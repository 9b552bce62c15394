package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.StarkBroadening;
import org.jspecify.annotations.Nullable;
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

/** One whole solve of 500 cells and 40 shells: profiles, opacities, transfer, and plain and preconditioned rates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Dcorad.vectorsAfter=0")
public class GasTransferBenchmark {
    private static final int CELLS = 500;

    @Param({"standard", "refined"})
    public String preset = "standard";

    @Param({"1", "2"})
    public int threads = 1;

    private @Nullable GasTransfer transfer;

    @Setup
    public void fill() {
        Atom atom = Hydrogen.shells(40);
        Optics optics = preset.equals("standard")
                ? Optics.of(Continuum.kramers(atom))
                : Optics.of(Continuum.karzasLatter(atom))
                        .withAllLines()
                        .withProfile(LineProfile.voigt())
                        .withStark(StarkBroadening.sutton());
        double[] widths = new double[CELLS];
        Arrays.setAll(widths, d -> 0.01 * Math.pow(1.03, Math.abs(d - CELLS / 2.0)));
        transfer = new GasTransfer(optics, widths, threads);
        for (int d = 0; d < CELLS; d++) {
            transfer.setCell(d, Saha.atHeavyDensity(atom, 1e20, 5000 + 30.0 * d));
        }
    }

    @Benchmark
    public double solve() {
        if (transfer == null) {
            throw new IllegalStateException("the cells have not been filled");
        }
        transfer.solve();
        return transfer.flux(0);
    }
}
