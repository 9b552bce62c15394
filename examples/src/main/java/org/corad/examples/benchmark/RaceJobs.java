package org.corad.examples.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockSolver;

/** The work of a {@link Race}'s rows. Those that the other build runs need only the API of 0.1.0, or for radiation 0.2.0. */
public final class RaceJobs {
    private RaceJobs() {}

    /** Returns a whole shock, or some work on {@link RelaxingCells#COUNT} cells of 40 shells in thin light. */
    public static Runnable of(String row) {
        String model = row.substring(0, row.indexOf('/'));
        String work = row.substring(model.length() + 1);
        return switch (work) {
            case "shock" -> shock(model, 40, ShockSolver.create());
            case "shock-one-thread" -> shock(model, 40, ShockSolver.create().withThreads(1));
            case "shock-200-shells" -> shock(model, 200, ShockSolver.create());
            case "radiation" -> ShockedCells.onFullGrid(model(model, 40));
            case "nodes" -> ShockedCells.onNodes(model(model, 40));
            case "nodes-20-shells" -> ShockedCells.onNodes(model(model, 20));
            case "nodes-200-shells" -> ShockedCells.onNodes(model(model, 200));
            case "shock-on-nodes" -> shockOnNodes(model, ShockSolver.create().withErrorEstimates(false));
            case "shock-on-nodes-with-errors" -> shockOnNodes(model, ShockSolver.create());
            default -> cells(model, work);
        };
    }

    private static KineticModel model(String name, Collisions collisions) {
        return name.equals("sts") ? StateToState.of(collisions) : GroupedModel.of(collisions, Grouping.mel(3));
    }

    private static KineticModel model(String name, int shells) {
        return model(name, Collisions.drawin(Hydrogen.shells(shells)));
    }

    private static Runnable shockOnNodes(String name, ShockSolver solver) {
        return () -> {
            KineticModel model = model(name, 40);
            solver.solve(ShockCase.builder()
                    .model(model)
                    .optics(ShockedCells.reduced(model))
                    .build());
        };
    }

    /** Each solve builds its model and tables afresh. */
    private static Runnable shock(String model, int shells, ShockSolver solver) {
        return () ->
                solver.solve(ShockCase.builder().model(model(model, shells)).build());
    }

    private static Runnable cells(String name, String work) {
        Collisions collisions = Collisions.drawin(Hydrogen.shells(40));
        var gas = RelaxingCells.of(
                model(name, work.equals("atoms") ? collisions.withAtomImpact(AtomImpact.drawin()) : collisions));
        KineticModel model = gas.model.kinetics();
        KineticModel.Workspace workspace = model.newWorkspace();
        List<double[]> states = IntStream.range(0, RelaxingCells.COUNT)
                .mapToObj(k -> model.toArray(gas.model.toPlasma(gas.cells, k * gas.size)))
                .toList();
        double[] sources = new double[gas.size];
        double[] jacobian = new double[gas.size * gas.size];
        double[] out = gas.cells.clone();
        return switch (work) {
            case "sources", "atoms" -> () -> states.forEach(state -> workspace.sources(state, sources));
            case "jacobian" -> () -> states.forEach(state -> workspace.jacobian(state, sources, jacobian));
            case "batch" -> () -> gas.workspace.sourcesOfAll(gas.cells, 0, gas.size, RelaxingCells.COUNT, out);
            case "steps" ->
                () -> {
                    System.arraycopy(gas.cells, 0, out, 0, out.length);
                    gas.workspace.advanceAll(out, 0, gas.size, RelaxingCells.COUNT, 2e-6);
                };
            default -> throw new IllegalArgumentException("there is no work called " + work);
        };
    }
}
