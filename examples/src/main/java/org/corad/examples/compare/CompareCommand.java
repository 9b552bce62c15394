package org.corad.examples.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.CaseFile;
import org.corad.examples.options.ModelList;
import org.corad.examples.options.ModelName;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;
import org.corad.examples.output.ResultFolder;
import org.corad.examples.shock.files.ShockFiles;
import org.corad.examples.shock.solving.ProgressDisplay;
import org.corad.examples.shock.solving.ShockSample;
import org.corad.examples.shock.solving.Solves;
import org.corad.kinetics.KineticModel;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        modelTransformer = CompareCommand.HiddenModel.class,
        description = "Solves a shock with several models, and sets each against state-to-state.")
public final class CompareCommand extends Subcommand {
    @Option(
            names = "--models",
            paramLabel = "MODEL[,MODEL...]",
            description =
                    "The models to compare with sts (default: those of mel:2,mel:3,meu:11 that the atom has shells for).")
    private @Nullable ModelList models;

    @Mixin
    private ShockOptions options = new ShockOptions();

    @Override
    public Integer call() {
        CaseFile.apply(options, spec());
        if (!options.physics().modelName().isStateToState()) {
            throw new IllegalArgumentException("--model '" + options.physics().modelName()
                    + "' has no place here, as the reference is always sts; list the models after --models");
        }
        ShockCase full = options.shockCase();
        ShockSolver solver = options.run().solver();
        List<KineticModel> others = names().stream()
                .filter(name -> !name.isStateToState())
                .distinct()
                .map(options::model)
                .toList();
        try (ResultFolder folder = results(options.run().folder("compare-" + ShockFiles.name(full)))) {
            warmUp(solver, full, others);
            ShockResult reference = solve(solver, full);
            double[] places = ShockFiles.typicalPlaces(reference);
            List<Comparison> comparisons = new ArrayList<>(List.of(new Comparison(reference, reference)));
            save(folder, reference, places);
            for (KineticModel model : others) {
                ShockResult result =
                        solve(solver, ShockSample.onDomainOf(reference, model).build());
                save(folder, result, places);
                comparisons.add(new Comparison(reference, result));
            }
            if (options.run().plots()) {
                ComparePlots.write(folder, comparisons, places);
            }
            Comparison.COLUMNS.write(folder.file("compare.csv"), comparisons.stream());
            folder.commit();
            Comparison.COLUMNS.print(out(), comparisons.stream());
            err().println("Results are in " + folder.path());
            return comparisons.stream().allMatch(Comparison::converged) ? Corad.DONE : Corad.NOT_CONVERGED;
        }
    }

    private List<ModelName> names() {
        if (models != null) {
            return models.names();
        }
        Atom atom = options.physics().atom();
        long shells = IntStream.range(0, atom.levelCount())
                .map(atom::shell)
                .distinct()
                .count();
        return ModelList.parse("mel:2,mel:3,meu:11").names().stream()
                .filter(name -> name.groups() <= shells)
                .toList();
    }

    /** The shared options bring {@code --model}, which this command refuses, so its help leaves that out. */
    static final class HiddenModel implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            OptionSpec model = command.findOption("--model");
            return command.remove(model)
                    .addOption(model.toBuilder().hidden(true).build());
        }
    }

    /** Coarse solves let the JVM compile the solver, or the model that is timed first would pay for all. */
    private static void warmUp(ShockSolver solver, ShockCase full, List<KineticModel> others) {
        for (KineticModel model :
                Stream.concat(Stream.of(full.model()), others.stream().limit(1)).toList()) {
            Solves.lastState(
                    solver.withErrorEstimates(false),
                    full.toBuilder()
                            .model(model)
                            .refinement(0.25)
                            .maxIterations(Math.min(40, full.maxIterations()))
                            .build());
        }
    }

    private ShockResult solve(ShockSolver solver, ShockCase shock) {
        err().println("Solving with " + shock.model().name());
        ShockResult result;
        try (var progress = new ProgressDisplay(err(), shock.tolerance())) {
            result = Solves.lastState(solver.withListener(progress), shock);
        }
        if (!result.convergence().converged()) {
            err().println("corad: the shock of " + shock + " did not converge; its residual is "
                    + Csv.number(result.convergence().residual()));
        }
        return result;
    }

    private void save(ResultFolder folder, ShockResult result, double[] places) {
        String name = result.shockCase().model().name();
        try (ResultFolder own = folder.subfolder(name.replace(":", ""))) {
            options.files(result).withoutPlots().write(own, places);
        }
    }
}
