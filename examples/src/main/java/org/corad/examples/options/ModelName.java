package org.corad.examples.options;

import java.util.List;
import java.util.Locale;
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
import org.jspecify.annotations.Nullable;

/** What {@code --model} names: a kinetic model of any atom. */
public final class ModelName {
    public static final ModelName STATE_TO_STATE = parse("sts");

    private final String text;
    private final String kind;
    private final double number;

    private ModelName(String text) {
        this.text = text;
        String[] parts = text.split(":", 2);
        kind = parts[0];
        number = parts.length == 1 ? 0 : Double.parseDouble(parts[1]);
    }

    public static ModelName parse(String text) {
        String name = text.strip();
        if (!name.matches("sts|(mel|meu|meu-mean):\\d{1,9}|auto:\\d*\\.?\\d+([eE]-?\\d+)?")) {
            throw new IllegalArgumentException("the model '" + name
                    + "' is unknown; use sts, mel:K, meu:K, meu-mean:K or auto:TOLERANCE, as in mel:3 or auto:0.01");
        }
        return new ModelName(name);
    }

    /** The K of a name such as {@code mel:K}. */
    public int groups() {
        return (int) number;
    }

    public boolean isStateToState() {
        return kind.equals("sts");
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

    /** Builds the model, without light. An automatic grouping is judged on the default 0-D histories. */
    public KineticModel build(Collisions collisions) {
        return build(collisions, () -> SampleProblem.defaults(collisions.atom()));
    }

    /** Builds the model with other problems for an automatic grouping, which are set up only if it is one. */
    public KineticModel build(Collisions collisions, Supplier<List<SampleProblem>> problems) {
        return switch (kind) {
            case "sts" -> StateToState.of(collisions);
            case "mel" -> lumped(collisions, Closure.LINEAR);
            case "meu" -> lumped(collisions, Closure.UNIFORM);
            case "meu-mean" -> lumped(collisions, Closure.MEAN_ENERGY);
            default -> {
                Require.inRange("grouping tolerance", number, AutomaticGrouping.LEAST_TOLERANCE, 1, "");
                yield GroupedModel.of(collisions, AutomaticGrouping.search(collisions, number, problems.get()));
            }
        };
    }

    private KineticModel lumped(Collisions collisions, Closure closure) {
        return GroupedModel.of(collisions, Grouping.lumped(groups(), closure));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelName name && text.equals(name.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
