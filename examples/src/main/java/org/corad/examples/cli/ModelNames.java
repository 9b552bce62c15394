package org.corad.examples.cli;

import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;

/** The kinetic models that {@code --model} can name. */
public final class ModelNames {
    private ModelNames() {}

    /** Builds the named model, without light. */
    public static KineticModel build(String name, Collisions collisions) {
        if (name.equals("sts")) {
            return StateToState.of(collisions);
        }
        throw new IllegalArgumentException("the model '" + name + "' is unknown; use sts");
    }
}
