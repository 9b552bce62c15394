package org.corad.examples.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.corad.radiation.internal.numerics.Faddeeva;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.Voigt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Line profiles in ns a point, within 10 Doppler widths of the centre and for dampings from 1e-8 to 1e3. */
@OperationsPerInvocation(VoigtBenchmark.POINTS * VoigtBenchmark.DECADES)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class VoigtBenchmark extends AverageTimeBenchmark {
    static final int POINTS = 1000;
    static final int DECADES = 12;

    private final double[] offsets = new double[POINTS];
    private final double[] dampings = new double[DECADES];
    private final double[][] out = new double[DECADES][POINTS];
    private final double[] w = new double[2];

    @Setup
    public void compare() {
        Arrays.setAll(offsets, k -> 20.0 * k / (POINTS - 1) - 10);
        Arrays.setAll(dampings, decade -> Math.pow(10, decade - 8));
        double[] exact =
                Arrays.stream(plainFaddeeva()).flatMapToDouble(Arrays::stream).toArray();
        double[] fast =
                Arrays.stream(voigtArray()).flatMapToDouble(Arrays::stream).toArray();
        for (int k = 0; k < exact.length; k++) {
            if (!(Math.abs(fast[k] / exact[k] - 1) < 1e-6)) {
                throw new IllegalStateException("the profiles differ: " + fast[k] + " against " + exact[k]);
            }
        }
    }

    @Benchmark
    public double[][] plainFaddeeva() {
        for (int decade = 0; decade < DECADES; decade++) {
            for (int k = 0; k < POINTS; k++) {
                Faddeeva.evaluate(offsets[k], dampings[decade], w);
                out[decade][k] = w[0] / Math.sqrt(Math.PI);
            }
        }
        return out;
    }

    @Benchmark
    public double[][] voigtArray() {
        for (int decade = 0; decade < DECADES; decade++) {
            Voigt.profile(offsets, Math.sqrt(0.5), dampings[decade], out[decade]);
        }
        return out;
    }

    @Benchmark
    public double[][] whitingArray() {
        for (int decade = 0; decade < DECADES; decade++) {
            LineProfile.whiting().values(offsets, 2 * Math.sqrt(Math.log(2)), 2 * dampings[decade], out[decade]);
        }
        return out;
    }
}
