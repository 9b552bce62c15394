package org.corad.examples.benchmark;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.KineticModel;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Builds MEL(3) of 40 shells and visits every part of its tables with electron and group temperatures from 4000 to
 * 50,000 K. The baseline visits the same states by direct sums.
 */
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class GroupTablesBenchmark extends SingleShotBenchmark {
    private static final int STEPS = 200;

    private final Atom atom = Hydrogen.shells(40);

    @Benchmark
    public double buildTables() {
        return visit(GroupedModel.of(atom, Grouping.mel(3)));
    }

    @Benchmark
    public double directSums() {
        return visit(GroupedModel.of(atom, Grouping.mel(3)).direct());
    }

    private double visit(KineticModel dark) {
        KineticModel model = RelaxingCells.inThinLight(dark);
        KineticModel.Workspace workspace = model.newWorkspace();
        double[] sources = new double[model.layout().size()];
        double sum = 0;
        for (int group = 0; group <= STEPS; group++) {
            double[] state = model.toArray(Saha.atPressure(atom, 150, temperature(group)));
            for (int electron = 0; electron <= STEPS; electron++) {
                state[model.layout().electronTemperature()] = temperature(electron);
                workspace.sources(state, sources);
                sum += sources[0];
            }
        }
        return sum;
    }

    private static double temperature(int step) {
        return 4000 * Math.pow(12.5, (double) step / STEPS);
    }
}
