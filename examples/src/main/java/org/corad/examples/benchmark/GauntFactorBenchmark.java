package org.corad.examples.benchmark;

import java.util.concurrent.TimeUnit;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.BoundFree;
import org.corad.core.light.FreeFree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Exact Gaunt factors: 40 shells' cross-sections beside Kramers', and one free-free factor beside an exponential. */
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class GauntFactorBenchmark extends AverageTimeBenchmark {
    private final Atom atom = Hydrogen.shells(40);
    public double photon = 15 * Constants.ELECTRON_VOLT;
    public double temperature = 12_000;

    @Benchmark
    public double boundFreeKramers() {
        return sum(BoundFree.kramers());
    }

    @Benchmark
    public double boundFreeExact() {
        return sum(BoundFree.karzasLatter());
    }

    @Benchmark
    public double boltzmannFactor() {
        return Math.exp(-photon / (Constants.BOLTZMANN * temperature));
    }

    @Benchmark
    public double freeFreeExact() {
        return FreeFree.karzasLatter().gauntFactor(temperature, photon);
    }

    private double sum(BoundFree choice) {
        double sum = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            sum += choice.crossSection(atom, level, photon);
        }
        return sum;
    }
}
