package org.corad.kinetics.internal.model;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.Warnings;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.collision.AtomImpact;

/** Judges the states of a model, by what that model holds. */
public final class ModelLimits {
    private ModelLimits() {}

    /** Returns the worst warning of each kind among some states. */
    public static List<Warning> of(KineticModel model, List<PlasmaState> states) {
        var warnings = new Warnings();
        states.forEach(gas -> warnings.plasma(gas).molecules(gas, ""));
        checkElectrons(model, states, warnings);
        if (radiates(model.radiativeRates())) {
            warnings.decays(model.atom());
        }
        return warnings.toList();
    }

    /** Warns of too few electrons in some states, unless the model's atoms collide too. */
    public static void checkElectrons(KineticModel model, List<PlasmaState> states, Warnings warnings) {
        var few = new Warnings();
        states.forEach(gas -> few.fewElectrons(gas, "turn it on with --atom-impact or Collisions.withAtomImpact"));
        if (!few.toList().isEmpty() && model.atomImpact().equals(AtomImpact.none())) {
            warnings.addAll(few.toList());
        }
    }

    /** Returns whether a model's excited atoms change among ions alone, without electrons, other atoms or light. */
    public static boolean hasProtonMixing(KineticModel model) {
        double[] excited = new double[model.atom().levelCount()];
        Arrays.setAll(excited, level -> level);
        double[] state = model.toArray(PlasmaState.of(model.atom(), excited, 0, 1e4, 1e4));
        double[] sources = new double[state.length];
        model.newWorkspace()
                .jacobianAmong(
                        state,
                        0,
                        1e18,
                        RadiativeRates.none(model.atom()),
                        sources,
                        new double[state.length * state.length]);
        return Arrays.stream(sources).anyMatch(source -> source != 0);
    }

    private static boolean radiates(RadiativeRates light) {
        var continuum = new ContinuumRates(light.atom());
        light.continuum(1e4, continuum);
        return !light.lines().isEmpty() || continuum.freeFreeCooling() != 0;
    }
}
