package org.corad.examples.cli;

import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** The kinetic models that {@code --model} can name. */
public final class ModelNames {
    private ModelNames() {}

    /** Builds the named model, without light. */
    public static KineticModel build(String name, Collisions collisions) {
        if (name.equals("sts")) {
            return StateToState.of(collisions);
        }
        if (name.matches("me[lu]:\\d{1,9}")) {
            int groups = Integer.parseInt(name.substring("mel:".length()));
            return GroupedModel.of(collisions, name.startsWith("mel") ? Grouping.mel(groups) : Grouping.meu(groups));
        }
        throw new IllegalArgumentException("the model '" + name + "' is unknown; use sts, mel:K or meu:K");
    }
}
