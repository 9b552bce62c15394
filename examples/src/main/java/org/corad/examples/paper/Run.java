package org.corad.examples.paper;

import java.util.List;
import java.util.Locale;
import org.corad.examples.options.Choices;
import org.corad.shock.Jump;

/**
 * What sets one of the paper's shocks apart from the others.
 *
 * @param kilometresPerSecond the speed of the incoming gas
 * @param model a name that {@code --model} takes
 */
record Run(int kilometresPerSecond, String model, Light light, Jump jump) {
    enum Light {
        NONE,
        CONTINUUM,
        LINES
    }

    static final String STS = "sts";

    /** In km/s. */
    static final List<Integer> SPEEDS = List.of(40, 45, 50, 55, 60, 65, 70);

    /** The speeds in km/s at which MEL(3) is tried with lines. */
    static final List<Integer> GROUPED_SPEEDS = SPEEDS.subList(0, 4);

    Run at(int speed) {
        return new Run(speed, model, light, jump);
    }

    Run with(String otherModel) {
        return new Run(kilometresPerSecond, otherModel, light, jump);
    }

    Run with(Light otherLight) {
        return new Run(kilometresPerSecond, model, otherLight, jump);
    }

    Run with(Jump otherJump) {
        return new Run(kilometresPerSecond, model, light, otherJump);
    }

    /** The model as the paper writes it: StS, MEL(3). */
    String modelLabel() {
        return model.equals(STS) ? "StS" : model.toUpperCase(Locale.ROOT).replace(':', '(') + ")";
    }

    String lightLabel() {
        return switch (light) {
            case NONE -> "no radiation";
            case CONTINUUM -> "continuum only";
            case LINES -> "lines and continuum";
        };
    }

    String speedLabel() {
        return kilometresPerSecond + " km/s";
    }

    String jumpLabel() {
        return Choices.word(jump);
    }

    @Override
    public String toString() {
        return speedLabel() + ", " + modelLabel() + ", " + lightLabel() + ", " + jumpLabel() + " jump";
    }
}
