package org.corad.examples.shock.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.corad.shock.EnergyBalance;
import org.corad.shock.Jump;
import org.corad.shock.ShockResult;

/** What a reader of a shock should be told, as sentences. */
final class ShockWarnings {
    private ShockWarnings() {}

    static List<String> of(ShockResult result) {
        List<String> warnings = new ArrayList<>();
        result.failureAdvice().ifPresent(advice -> {
            warnings.add("NOT CONVERGED: these numbers are the last iterate, not a solution");
            warnings.add(advice);
        });
        result.warnings().forEach(warning -> warnings.add(warning.toString()));
        if (result.shockCase().jump() == Jump.PUBLISHED) {
            EnergyBalance balance = result.energyBalance();
            warnings.add(String.format(
                    Locale.ROOT,
                    "the published jump dropped %.2g%% of the momentum flux and %.2g%% of the energy flux",
                    100 * result.jumpMomentumLoss(),
                    100 * balance.jumpLoss() / balance.incomingFlux()));
        }
        if (result.shockCase().starlight().isPresent()) {
            warnings.add("the light that leaves includes what the gas passes on or sends back of the star's");
        }
        absorption(result).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> absorption(ShockResult result) {
        Map<String, Double> fluxes = result.shockCase().optics().isEmpty()
                ? Map.of()
                : result.emergentLines().fluxes();
        List<String> dark = fluxes.keySet().stream()
                .filter(line -> fluxes.getOrDefault(line, 0.0) < 0)
                .map(ObservedLight::symbol)
                .toList();
        return dark.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", dark) + (dark.size() > 1 ? " are" : " is")
                        + " in absorption, and a Balmer decrement is given only between lines in emission");
    }
}
