package org.corad.examples.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import picocli.CommandLine.Option;

/** The option of what a gas is made of, as a picocli mixin beside {@link PhysicsOptions}. */
public final class CompositionOptions {
    static final String NAME = "--composition";

    @Option(
            names = NAME,
            paramLabel = "GAS",
            description =
                    "solar, or amounts by number such as H:1,He:0.1 or H2:0.89,He:0.11 (default: the atom alone). A sweep takes several.")
    private List<Composition> compositions = new ArrayList<>();

    /** The one composition, if any. */
    public Optional<Composition> composition() {
        if (alternatives().size() > 1) {
            throw new IllegalArgumentException(
                    NAME + " is given " + alternatives().size() + " times; give one, or run a sweep");
        }
        return compositions.stream().findFirst();
    }

    /** Each that was given, once. */
    public List<Composition> alternatives() {
        return compositions.stream().distinct().toList();
    }

    /** The gas around a model of its main element. */
    public Mixture mixture(KineticModel main) {
        return composition().map(gas -> Mixture.of(gas, main)).orElseGet(() -> Mixture.of(main));
    }
}
