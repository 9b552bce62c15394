package org.corad.examples.options;

import java.util.Optional;
import org.corad.core.thermo.Composition;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of what a gas is made of, as a picocli mixin beside {@link PhysicsOptions}. */
public final class CompositionOptions {
    static final String NAME = "--composition";

    @Option(
            names = NAME,
            paramLabel = "GAS",
            description =
                    "solar, or amounts by number such as H:1,He:0.1 or H2:0.89,He:0.11 (default: the atom alone).")
    private @Nullable Composition composition;

    public Optional<Composition> composition() {
        return Optional.ofNullable(composition);
    }

    /** The gas around a model of its main element. */
    public Mixture mixture(KineticModel main) {
        return composition == null ? Mixture.of(main) : Mixture.of(composition, main);
    }
}
