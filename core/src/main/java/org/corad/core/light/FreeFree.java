package org.corad.core.light;

import java.io.Serializable;

/** A choice of Gaunt factor for electrons that pass singly charged ions. {@link Continuum} scales it to other charges. */
@FunctionalInterface
public interface FreeFree extends Serializable {
    /** Returns the Maxwell-averaged Gaunt factor at an electron temperature in K and a photon energy in J. */
    double gauntFactor(double electronTemperature, double photonEnergy);

    /** Returns Kramers' classical result, a factor of 1. */
    static FreeFree kramers() {
        return Kramers.FORMULAS;
    }

    /**
     * Returns Sommerfeld's exact non-relativistic factor, averaged as by Karzas and Latter, ApJS 6, 167 (1961). It is
     * read from a table, made on first use, that is good to 0.1% from 1 K to 1e9 K at any photon energy. Beyond those
     * temperatures it keeps its value at the nearer one.
     */
    static FreeFree karzasLatter() {
        return HydrogenicFreeFree.EXACT;
    }
}
