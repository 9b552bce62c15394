package org.corad.examples.options;

import java.util.function.Supplier;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;

/** The radiation of a gas that is given no field. */
public enum FixedLight {
    NONE,
    THIN,
    /** Light into the ground state does not leave. */
    TRAPPED;

    /** The model in this light, with the continuum of its atom. */
    public KineticModel shine(KineticModel model, Supplier<Continuum> continuum) {
        return switch (this) {
            case NONE -> model;
            case THIN -> model.withLight(RadiativeRates.thin(continuum.get()));
            case TRAPPED -> model.withLight(RadiativeRates.caseB(continuum.get()));
        };
    }
}
