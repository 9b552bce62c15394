package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.Optics;
import org.corad.shock.Preset;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** One whole solve of 500 cells and 40 shells: profiles, opacities, transfer, and plain and preconditioned rates. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 12, time = 1)
@SuppressWarnings("NullAway.Init")
public class GasTransferBenchmark extends VectorBenchmark {
    private static final int CELLS = 500;

    /** The refined optics come with neither shifts nor partial redistribution, unless they are named. */
    @Param({"standard", "refined", "refined+shifts", "refined+shifts+partial"})
    public String preset = "standard";

    @Param({"1", "2"})
    public int threads = 1;

    private GasTransfer transfer;
    private PlasmaState[][] states;
    private int solves;

    @Setup
    public void fill() {
        Atom atom = Hydrogen.shells(40);
        Optics optics = preset.equals("standard")
                ? Optics.of(Continuum.kramers(atom))
                : Preset.REFINED.optics(atom).withPartialRedistribution(preset.contains("partial"));
        double[] widths = new double[CELLS];
        Arrays.setAll(widths, d -> 0.01 * Math.pow(1.03, Math.abs(d - CELLS / 2.0)));
        transfer = new GasTransfer(optics, widths, threads);
        states = new PlasmaState[2][CELLS];
        for (int d = 0; d < CELLS; d++) {
            states[0][d] = Saha.atHeavyDensity(atom, 1e20, 5000 + 30.0 * d);
            states[1][d] = Saha.atHeavyDensity(atom, 1e20, (5000 + 30.0 * d) * 1.001);
            transfer.setVelocity(d, !preset.contains("shifts") ? 0 : d < CELLS / 2 ? 40e3 - d : 10e3 - 15.0 * d);
        }
        transfer.setScatteringTolerance(1e-4);
    }

    @Benchmark
    public double solve() {
        // The gas changes by a few percent, as in an iteration, so that the redistribution has work to do.
        PlasmaState[] gas = states[solves++ % 2];
        for (int d = 0; d < CELLS; d++) {
            transfer.setCell(d, gas[d]);
        }
        transfer.solve();
        return transfer.flux(0);
    }
}
