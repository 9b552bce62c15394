package org.corad.examples.shock.solving;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.reduced.SampleProblem;
import org.corad.reduced.Trace;
import org.corad.shock.NotConvergedException;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockProfile;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;

/** A coarse solve of a shock, as a problem on which to judge groupings. Each starts from the full model's answer. */
public final class ShockSample implements SampleProblem {
    private static final double COARSENESS = 0.4;

    private final ShockResult reference;
    private final ShockSolver solver;

    /**
     * Solves the coarse form of a shock whose model is the full one.
     *
     * @throws NotConvergedException if that does not converge
     */
    public ShockSample(ShockCase full, ShockSolver solver) {
        ShockSolver plain = solver.withErrorEstimates(false);
        reference = plain.solve(full.toBuilder()
                .refinement(Math.max(0.25, COARSENESS * Math.min(1, full.refinement())))
                .build());
        this.solver = plain.withRestart(reference.profile());
    }

    @Override
    public Optional<Trace> solve(KineticModel model) {
        int patience = 100 + 2 * reference.convergence().iterations();
        try {
            ShockResult result = solver.solve(
                    onDomainOf(reference, model).maxIterations(patience).build());
            return Optional.of(Trace.of(statesAt(reference.profile(), result.profile())));
        } catch (NotConvergedException e) {
            return Optional.empty();
        }
    }

    /** A solved case with another model. The lengths are part of the problem, so they are kept. */
    public static ShockCase.Builder onDomainOf(ShockResult solved, KineticModel model) {
        return solved.shockCase().toBuilder()
                .model(model)
                .upstreamLength(solved.upstreamLength())
                .downstreamLength(solved.downstreamLength());
    }

    /** One profile's gas at another's cells. */
    public static List<PlasmaState> statesAt(ShockProfile cells, ShockProfile profile) {
        return IntStream.range(0, cells.size())
                .mapToObj(cell -> profile.at(cells.position(cell)).plasma())
                .toList();
    }
}
