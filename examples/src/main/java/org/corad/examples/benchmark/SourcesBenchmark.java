package org.corad.examples.benchmark;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Saha;
import org.corad.examples.options.ModelName;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.Collisions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Sources and Jacobians of the full and the grouped model, with every line and continuum thin. Each call has another
 * electron temperature and other populations, so nothing is cached. Add {@code -prof gc} to count bytes.
 */
@Fork(value = 3, jvmArgsAppend = "-Dcorad.vectorsAfter=0")
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class SourcesBenchmark extends AverageTimeBenchmark {
    private static final int STATES = 64;

    /** A model and its number of shells. */
    @Param({"sts/40", "mel:3/40", "mel:3/10", "mel:3/100"})
    public String model;

    private KineticModel.Workspace workspace;
    private double[][] states;
    private double[] sources;
    private double[] jacobian;
    private int next;

    @Setup
    public void setUp() {
        int slash = model.indexOf('/');
        Atom atom = Hydrogen.shells(Integer.parseInt(model.substring(slash + 1)));
        KineticModel dark = ModelName.parse(model.substring(0, slash)).build(Collisions.drawin(atom));
        KineticModel built = RelaxingCells.inThinLight(dark);
        workspace = built.newWorkspace();
        states = relaxingGas(built);
        sources = new double[built.layout().size()];
        jacobian = new double[sources.length * sources.length];
    }

    @Benchmark
    public double[] sources() {
        workspace.sources(states[next++ & (STATES - 1)], sources);
        return sources;
    }

    @Benchmark
    public double[] jacobian() {
        workspace.jacobian(states[next++ & (STATES - 1)], sources, jacobian);
        return jacobian;
    }

    /** Neighbouring cells behind a shock: populations of 7000 to 10,000 K among electrons of 24,000 to 10,000 K. */
    private static double[][] relaxingGas(KineticModel model) {
        double[][] states = new double[STATES][];
        for (int k = 0; k < STATES; k++) {
            double progress = k / (STATES - 1.0);
            states[k] = model.toArray(Saha.atPressure(model.atom(), 150, 7000 + 3000 * progress)
                    .withTemperatures(40_000 - 30_000 * progress, 24_000 - 14_000 * progress));
        }
        return states;
    }
}
