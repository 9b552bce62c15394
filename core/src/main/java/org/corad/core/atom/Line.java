package org.corad.core.atom;

import java.io.Serializable;
import org.corad.core.Constants;

/**
 * A radiative transition between two levels of an {@link Atom}.
 *
 * @param lower the index of the lower level, from 0
 * @param upper the index of the upper level
 * @param energy the difference of the two levels' energies, in J
 * @param einsteinA the rate of spontaneous decay, in 1/s
 * @param oscillatorStrength the absorption oscillator strength; it has no meaning for two photons
 * @param kind the multipole that carries the transition
 */
public record Line(int lower, int upper, double energy, double einsteinA, double oscillatorStrength, Kind kind)
        implements Serializable {

    /** How a transition couples to light. */
    public enum Kind {
        /** An allowed line. */
        ELECTRIC_DIPOLE,
        /** A forbidden line of type M1. */
        MAGNETIC_DIPOLE,
        /** A forbidden line of type E2. */
        ELECTRIC_QUADRUPOLE,
        /** Any other forbidden one-photon line. */
        OTHER_FORBIDDEN,
        /** A decay that shares its energy between two photons, and so makes a continuum. */
        TWO_PHOTON
    }

    /** Returns the vacuum wavelength {@code hc / energy} in m; for two photons, the short end of their continuum. */
    public double wavelength() {
        return Constants.HC / energy;
    }
}
