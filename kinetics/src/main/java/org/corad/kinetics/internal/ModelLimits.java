package org.corad.kinetics.internal;

import java.util.List;
import org.corad.core.internal.Warnings;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.thermo.Saha;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;

/** Judges the states of a model, by what that model holds. */
public final class ModelLimits {
    private ModelLimits() {}

    /** Returns the worst warning of each kind among some states. */
    public static List<Warning> of(KineticModel model, List<PlasmaState> states) {
        var warnings = new Warnings();
        states.forEach(gas -> warnings.plasma(gas).molecules(gas, ""));
        checkElectrons(model, states, warnings);
        if (radiates(model.light())) {
            warnings.decays(model.atom());
        }
        return warnings.toList();
    }

    /** Warns of too few electrons in some states, unless the model's atoms collide too. */
    public static void checkElectrons(KineticModel model, List<PlasmaState> states, Warnings warnings) {
        var few = new Warnings();
        states.forEach(gas -> few.fewElectrons(gas, "turn it on with --atom-impact or Collisions.withAtomImpact"));
        if (!few.toList().isEmpty() && !hasAtomImpact(model)) {
            warnings.addAll(few.toList());
        }
    }

    /** Whether hot atoms change without charges or light. Asking so serves a user's own model too. */
    private static boolean hasAtomImpact(KineticModel model) {
        double[] atoms = Saha.atHeavyDensity(model.atom(), 1e22, 5000).populations();
        double[] sources = new double[model.layout().size()];
        double[] state = model.toArray(PlasmaState.of(model.atom(), atoms, 0, 30_000, 5000));
        model.newWorkspace().sources(state, RadiativeRates.none(model.atom()), sources);
        return sources[0] != 0;
    }

    private static boolean radiates(RadiativeRates light) {
        var continuum = new ContinuumRates(light.atom());
        light.continuum(1e4, continuum);
        return !light.lines().isEmpty() || continuum.freeFreeCooling() != 0;
    }
}
