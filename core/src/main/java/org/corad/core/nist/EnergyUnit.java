package org.corad.core.nist;

import org.corad.core.Constants;

/** The units in which level energies are listed. */
public enum EnergyUnit {
    /** Wavenumbers, in 1/cm. */
    PER_CENTIMETRE(100 * Constants.HC),
    /** Electronvolts. */
    ELECTRON_VOLT(Constants.ELECTRON_VOLT),
    /** The Rydberg energy of an infinitely heavy nucleus, 13.605693 eV. */
    RYDBERG(Constants.RYDBERG_CONSTANT * Constants.HC),
    /** Two Rydbergs. */
    HARTREE(2 * Constants.RYDBERG_CONSTANT * Constants.HC);

    private final double joules;

    EnergyUnit(double joules) {
        this.joules = joules;
    }

    /** Returns the size of the unit in J. */
    public double joules() {
        return joules;
    }
}
