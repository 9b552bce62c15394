package org.corad.examples.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.collision.RateUncertainty;
import picocli.CommandLine.Option;

/** The options of a shock's physical error. */
public final class UncertaintyOptions {
    @Option(
            names = "--uncertainty",
            description = "Adds the sensitivity to each family of rates, and the physical error.")
    private boolean wanted;

    @Option(
            names = "--uncertainty-factor",
            paramLabel = "FAMILY=FACTOR",
            description =
                    "How far a family may be off, either way (default: by the choice of rates); may be repeated. It turns --uncertainty on.")
    private List<String> factors = new ArrayList<>();

    /** The uncertainty of the rates, if the error is asked for. */
    public Optional<RateUncertainty> uncertainty(PhysicsOptions physics) {
        if (!wanted && factors.isEmpty()) {
            return Optional.empty();
        }
        RateUncertainty uncertainty = RateUncertainty.of(physics.collisions());
        for (Map.Entry<String, List<Double>> given :
                ScaleOptions.factors("--uncertainty-factor", factors).entrySet()) {
            if (given.getValue().size() > 1) {
                throw new IllegalArgumentException(
                        "--uncertainty-factor has several factors for " + given.getKey() + "; give one");
            }
            uncertainty = uncertainty.with(
                    RateFamily.named(given.getKey()), given.getValue().get(0));
        }
        return Optional.of(uncertainty);
    }
}
