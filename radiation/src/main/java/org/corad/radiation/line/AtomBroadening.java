package org.corad.radiation.line;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;

/**
 * A choice of Lorentzian widths from collisions with the element's own ground-state atoms, of density n. The full width
 * at half maximum in rad/s is {@code n (resonance + vanDerWaals T^0.3)}, at the heavy temperature T in K.
 */
public interface AtomBroadening extends Serializable {
    /** Returns a line's coefficient of resonance broadening, in m³/s. */
    double resonance(Atom atom, Line line);

    /** Returns a line's coefficient of van der Waals broadening, in m³/(s K^0.3). */
    double vanDerWaals(Atom atom, Line line);

    /**
     * Returns the resonance widths of Ali and Griem, Phys. Rev. 140, A1044 (1965), and Unsöld's van der Waals widths for
     * hydrogen-like levels. The latter take hydrogen's polarizability, scaled as the inverse square of the ionization
     * energy. Both are good to about a factor 2.
     */
    static AtomBroadening aliGriemUnsold() {
        return AtomFormula.ALI_GRIEM_UNSOLD;
    }

    /** Returns no broadening by atoms. */
    static AtomBroadening none() {
        return AtomFormula.NONE;
    }
}
