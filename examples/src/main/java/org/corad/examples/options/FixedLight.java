package org.corad.examples.options;

import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.Mixture;

/** The radiation of a gas that is given no field. */
public enum FixedLight {
    NONE,
    THIN,
    /** Light into the ground state does not leave. */
    TRAPPED;

    /** A gas in this light. The main model has the chosen continuum, and the rest have Kramers'. */
    public Mixture shine(Mixture gas, PhysicsOptions physics) {
        return this == NONE
                ? gas
                : gas.withModels(model -> {
                    Continuum continuum =
                            model.equals(gas.main()) ? physics.continuum() : Continuum.kramers(model.atom());
                    return model.withRadiativeRates(
                            this == THIN ? RadiativeRates.thin(continuum) : RadiativeRates.caseB(continuum));
                });
    }
}
