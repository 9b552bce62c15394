package org.corad.core.light;

import java.io.Serializable;

/** A choice of Gaunt factor for electrons that pass singly charged ions. */
@FunctionalInterface
public interface FreeFree extends Serializable {
    /** Returns the Maxwell-averaged Gaunt factor at an electron temperature in K and a photon energy in J. */
    double gauntFactor(double electronTemperature, double photonEnergy);

    /** Returns Kramers' classical result, a factor of 1. */
    static FreeFree kramers() {
        return Kramers.FORMULAS;
    }
}
