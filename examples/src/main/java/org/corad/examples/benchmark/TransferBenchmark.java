package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Feautrier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Mean intensity and its diagonal operator on one thread, in ns per cell, ray and wavelength. */
@OperationsPerInvocation(TransferBenchmark.CELLS * TransferBenchmark.ANGLES * TransferBenchmark.WAVELENGTHS)
@Warmup(iterations = 6, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class TransferBenchmark extends AverageTimeBenchmark {
    static final int CELLS = 1000;
    static final int ANGLES = 6;
    static final int WAVELENGTHS = 550;

    private final double[] widths = new double[CELLS];
    private final double[][] opacity = new double[WAVELENGTHS][CELLS];
    private final double[][] source = new double[WAVELENGTHS][CELLS];
    private final double[][] mean = new double[WAVELENGTHS][CELLS];
    private final double[][] diagonal = new double[WAVELENGTHS][CELLS];
    private final Angles angles = Angles.gaussLegendre(ANGLES);
    private final PlainFeautrier plain = new PlainFeautrier(CELLS);
    private final Feautrier solver;

    public TransferBenchmark() {
        Arrays.setAll(widths, d -> 1e-3 * Math.pow(1.02, Math.abs(d - CELLS / 2.0)));
        solver = new Feautrier(DepthGrid.cells(widths), angles, new double[WAVELENGTHS], 1);
        double[] kappa = new double[WAVELENGTHS];
        double[] emissivity = new double[WAVELENGTHS];
        for (int d = 0; d < CELLS; d++) {
            for (int k = 0; k < WAVELENGTHS; k++) {
                opacity[k][d] = Math.pow(10, 12.0 * k / WAVELENGTHS - 8) * (2 + Math.sin(d / 50.0));
                source[k][d] = 2 + Math.cos(d / 80.0);
                kappa[k] = opacity[k][d];
                emissivity[k] = kappa[k] * source[k][d];
            }
            solver.setPoint(d, kappa, emissivity);
        }
    }

    /** Both solvers must give one answer, or their times mean nothing. */
    @Setup
    public void compare() {
        plainRybickiHummer();
        solver.solve();
        double[] intensity = new double[WAVELENGTHS];
        double[] operator = new double[WAVELENGTHS];
        for (int d = 0; d < CELLS; d++) {
            solver.meanIntensity(d, intensity);
            solver.operatorDiagonal(d, operator);
            for (int k = 0; k < WAVELENGTHS; k++) {
                if (!(Math.abs(intensity[k] / mean[k][d] - 1) + Math.abs(operator[k] / diagonal[k][d] - 1) < 1e-9)) {
                    throw new IllegalStateException("the solvers differ in cell " + d + " at wavelength " + k);
                }
            }
        }
    }

    @Benchmark
    public double[][] plainRybickiHummer() {
        for (int k = 0; k < WAVELENGTHS; k++) {
            Arrays.fill(mean[k], 0);
            Arrays.fill(diagonal[k], 0);
            for (int angle = 0; angle < ANGLES; angle++) {
                plain.add(
                        angles.cosine(angle),
                        angles.weight(angle),
                        widths,
                        opacity[k],
                        source[k],
                        mean[k],
                        diagonal[k]);
            }
        }
        return mean;
    }

    /** This finds the flux at every face as well. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"--add-modules=jdk.incubator.vector", "-Dcorad.vectorsAfter=0"})
    public Feautrier vectorApi() {
        return solve(true);
    }

    /** Any JVM argument here replaces those of the parent, and with them the Vector API. */
    @Benchmark
    @Fork(value = 1, jvmArgs = "-Xshare:auto")
    public Feautrier plainLoops() {
        return solve(false);
    }

    private Feautrier solve(boolean vectors) {
        if (Feautrier.usesVectorApi() != vectors) {
            throw new IllegalStateException("this fork has the wrong kernel; run without -f 0 or -jvmArgs");
        }
        solver.solve();
        return solver;
    }
}
