package org.corad.examples.cli;

import java.util.function.DoubleFunction;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.AutomaticGrouping;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** The kinetic models that {@code --model} can name. */
public final class ModelNames {
    private ModelNames() {}

    /** Builds the named model, without light. An automatic grouping is judged on the default 0-D histories. */
    public static KineticModel build(String name, Collisions collisions) {
        return build(name, collisions, tolerance -> AutomaticGrouping.search(collisions, tolerance));
    }

    /** Builds the named model with another search for the automatic grouping of a given tolerance. */
    public static KineticModel build(String name, Collisions collisions, DoubleFunction<Grouping> search) {
        if (name.equals("sts")) {
            return StateToState.of(collisions);
        }
        if (name.matches("me[lu]:\\d{1,9}")) {
            int groups = Integer.parseInt(name.substring("mel:".length()));
            return GroupedModel.of(collisions, name.startsWith("mel") ? Grouping.mel(groups) : Grouping.meu(groups));
        }
        if (name.matches("auto:\\d*\\.?\\d+([eE]-?\\d+)?")) {
            double tolerance = Double.parseDouble(name.substring("auto:".length()));
            return GroupedModel.of(collisions, search.apply(tolerance));
        }
        throw new IllegalArgumentException("the model '" + name
                + "' is unknown; use sts, mel:K, meu:K or auto:TOLERANCE, as in mel:3 or auto:0.01");
    }
}
