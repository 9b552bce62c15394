package org.corad.shock;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;

/**
 * A plasma in motion.
 *
 * @param plasma its densities and temperatures
 * @param velocity its speed along x in the frame of the shock, in m/s, positive
 */
public record FlowState(PlasmaState plasma, double velocity) implements Serializable {
    /** Checks the velocity. */
    public FlowState {
        Require.positive("velocity", velocity, "m/s");
    }

    /** Returns the velocity over the frozen speed of sound. */
    public double machNumber() {
        return velocity / plasma.frozenSoundSpeed();
    }

    /** Returns the mass flux in kg/(m² s). */
    public double massFlux() {
        return plasma.massDensity() * velocity;
    }

    /** Returns the momentum flux in Pa. */
    public double momentumFlux() {
        return plasma.pressure() + massFlux() * velocity;
    }

    /** Returns the flux of total enthalpy in W/m²: thermal, formation and kinetic. */
    public double enthalpyFlux() {
        return (plasma.enthalpy() + 0.5 * massFlux() * velocity) * velocity;
    }
}
