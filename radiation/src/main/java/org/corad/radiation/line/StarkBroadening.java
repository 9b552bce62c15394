package org.corad.radiation.line;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;

/** A choice of Lorentzian Stark width: a factor of the line times a factor of the plasma. */
public interface StarkBroadening extends Serializable {
    /** Returns the factor of {@link #damping} that depends on the line alone. */
    double lineFactor(Atom atom, Line line);

    /** Returns the factor of {@link #damping} that depends on the electrons' density in 1/m³ and temperature in K. */
    double plasmaFactor(double electronDensity, double electronTemperature);

    /** Returns the full width at half maximum in rad/s, at an electron density in 1/m³ and temperature in K. */
    default double damping(Atom atom, Line line, double electronDensity, double electronTemperature) {
        return lineFactor(atom, line) * plasmaFactor(electronDensity, electronTemperature);
    }

    /**
     * Returns the width of a neutral atom's line after Cowley, The Observatory 91, 139 (1971): {@code (10π/3) (ħ/m_e)²
     * n⁴ n_e / v}, with the upper level's effective quantum number n and the electrons' mean speed v.
     */
    static StarkBroadening cowley() {
        return StarkFormula.COWLEY;
    }

    /**
     * Returns hydrogen's linear Stark width after Sutton, JQSRT 20, 333 (1978): {@code 3.2e-4 a (n² - p²) n_e^(2/3)}
     * between shells p and n, with a = 0.642 for neighbours and 1 otherwise. It refuses other elements.
     */
    static StarkBroadening sutton() {
        return StarkFormula.SUTTON;
    }

    /** Returns no Stark width. */
    static StarkBroadening none() {
        return StarkFormula.NONE;
    }
}
