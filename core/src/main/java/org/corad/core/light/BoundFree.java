package org.corad.core.light;

import java.io.Serializable;
import org.corad.core.atom.Atom;

/** A choice of photo-ionization cross-sections. They must be smooth above each edge. */
@FunctionalInterface
public interface BoundFree extends Serializable {
    /**
     * Returns a level's cross-section in m².
     *
     * @param photonEnergy in J; the cross-section is 0 below the level's binding energy
     */
    double crossSection(Atom atom, int level, double photonEnergy);

    /** Returns Kramers' formula (1923), with each level's effective quantum number and no Gaunt factor. */
    static BoundFree kramers() {
        return Kramers.FORMULAS;
    }

    /**
     * Returns the exact non-relativistic cross-sections of Karzas and Latter, ApJS 6, 167 (1961), for hydrogen's shells
     * or orbitals. A level of another element gets Kramers' value times the Gaunt factor of a whole hydrogen shell,
     * interpolated to its effective quantum number.
     */
    static BoundFree karzasLatter() {
        return HydrogenicBoundFree.EXACT;
    }
}
