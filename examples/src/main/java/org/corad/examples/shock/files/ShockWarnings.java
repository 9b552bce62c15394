package org.corad.examples.shock.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.corad.core.validity.WarningKind;
import org.corad.shock.EnergyBalance;
import org.corad.shock.Headline;
import org.corad.shock.Jump;
import org.corad.shock.ShockResult;

/** What a reader of a shock should be told, as sentences. */
final class ShockWarnings {
    private ShockWarnings() {}

    static List<String> of(ShockResult result) {
        List<String> warnings = new ArrayList<>();
        if (!result.convergence().converged()) {
            warnings.add("NOT CONVERGED: these numbers are the last iterate, not a solution");
        }
        if (result.isPrecursorChoked()) {
            warnings.add("the precursor chokes at the speed of sound; raise --speed");
        }
        result.warnings().forEach(warning -> warnings.add(warning.toString()));
        if (result.shockCase().jump() == Jump.PUBLISHED) {
            EnergyBalance balance = result.energyBalance();
            warnings.add(String.format(
                    Locale.ROOT,
                    "the published jump dropped %.2g%% of the momentum flux and %.2g%% of the energy flux",
                    100 * result.jumpMomentumLoss(),
                    100 * balance.jumpLoss() / balance.incomingFlux()));
        }
        return warnings;
    }

    /** Whether a headline number has a meaning: gas that never ionizes has no distance at which it does. */
    static boolean exists(ShockResult result, Headline headline) {
        return headline != Headline.HALF_IONIZATION_DISTANCE
                || result.warnings().stream()
                        .noneMatch(warning -> warning.kind().equals(WarningKind.NO_IONIZATION));
    }
}
