package org.corad.radiation.line;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;

/** A choice of Stark broadening. Its Lorentzian width is a factor of the line times a factor of the plasma. */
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
     * Returns the Stark part of a line's profile in 1/m, at an offset in m from its centre, an electron density in 1/m³
     * and one temperature in K. It is the Lorentzian of {@link #damping}, but for {@link #unified}; 0 if that has no width.
     */
    default double profile(Atom atom, Line line, double electronDensity, double temperature, double offset) {
        double width = LineWidths.lorentzianFwhm(line, damping(atom, line, electronDensity, temperature));
        return width > 0 ? Voigt.profile(offset, 0, width / 2) : 0;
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

    /**
     * Returns hydrogen's whole Stark profile, from the impact core to the quasi-static wings of ions and electrons, which
     * fall as the offset to the power -5/2. Transferred lines take it with the exact Voigt function, whatever their
     * {@link LineProfile}. Its {@link #damping}, which serves escape factors, is Sutton's. It refuses other elements.
     */
    static StarkBroadening unified() {
        return StarkFormula.UNIFIED;
    }

    /** Returns no Stark width. */
    static StarkBroadening none() {
        return StarkFormula.NONE;
    }
}
