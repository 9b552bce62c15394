package org.corad.examples.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.corad.core.internal.Require;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.Closure;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;
import org.corad.reduced.SampleProblem;

/** The kinetic models that {@code --model} can name. */
public final class ModelNames {
    private ModelNames() {}

    /** The search that made a model, if one did. */
    public static Optional<AutomaticGrouping> searchOf(KineticModel model) {
        return model instanceof GroupedModel grouped && grouped.grouping() instanceof AutomaticGrouping found
                ? Optional.of(found)
                : Optional.empty();
    }

    /** A sentence on what a search found for a model. */
    static String describe(KineticModel model, AutomaticGrouping found) {
        return String.format(
                Locale.ROOT,
                "%s chose the groups %s (%d unknowns) in %d trials; on its sample problems that keeps the ionization within %.2g%%"
                        + " and the electron temperature within %.2g%% of the peaks of sts",
                model.name(),
                model.groups().stream().map(LevelGroup::name).toList(),
                model.species().size(),
                found.trials(),
                100 * found.ionizationError(),
                100 * found.temperatureError());
    }

    /** Builds the named model, without light. An automatic grouping is judged on the default 0-D histories. */
    public static KineticModel build(String name, Collisions collisions) {
        return build(name, collisions, () -> SampleProblem.defaults(collisions.atom()));
    }

    /** Builds the named model with other problems for an automatic grouping, which are set up only if it is one. */
    public static KineticModel build(String name, Collisions collisions, Supplier<List<SampleProblem>> problems) {
        String[] parts = known(name).split(":", 2);
        return switch (parts[0]) {
            case "sts" -> StateToState.of(collisions);
            case "mel" -> lumped(collisions, parts[1], Closure.LINEAR);
            case "meu" -> lumped(collisions, parts[1], Closure.UNIFORM);
            case "meu-mean" -> lumped(collisions, parts[1], Closure.MEAN_ENERGY);
            default -> {
                double tolerance = Double.parseDouble(parts[1]);
                Require.inRange("grouping tolerance", tolerance, AutomaticGrouping.LEAST_TOLERANCE, 1, "");
                yield GroupedModel.of(collisions, AutomaticGrouping.search(collisions, tolerance, problems.get()));
            }
        };
    }

    private static KineticModel lumped(Collisions collisions, String groups, Closure closure) {
        return GroupedModel.of(collisions, Grouping.lumped(Integer.parseInt(groups), closure));
    }

    /** Returns the name if it has the form of a model's. */
    static String known(String name) {
        if (!name.matches("sts|(mel|meu|meu-mean):\\d{1,9}|auto:\\d*\\.?\\d+([eE]-?\\d+)?")) {
            throw new IllegalArgumentException("the model '" + name
                    + "' is unknown; use sts, mel:K, meu:K, meu-mean:K or auto:TOLERANCE, as in mel:3 or auto:0.01");
        }
        return name;
    }
}
