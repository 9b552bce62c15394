package org.corad.kinetics.collision;

import java.io.Serializable;
import org.corad.core.atom.Atom;

/**
 * A choice of rate coefficients for excitation and ionization by Maxwellian electrons.
 *
 * <p>Only forward rates are given, and with their Boltzmann factor scaled out: {@link Collisions} derives the reverse
 * rates from them, so any choice keeps detailed balance and none underflows in cold gas. Models tabulate the values, so
 * they must be finite, not negative and smooth in the temperature. Implementations are immutable.
 */
public interface ElectronImpact extends Serializable {
    /**
     * Returns the excitation coefficient times {@code exp(ΔE/kT)}, in m³/s, where ΔE is the gap between the levels.
     *
     * @param lower the index of the lower level
     * @param upper the index of the upper level, above {@code lower}; the two energies may be equal
     * @param electronTemperature in K, positive
     */
    double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature);

    /**
     * Returns a level's ionization coefficient times {@code exp(binding/kT)}, in m³/s.
     *
     * @param electronTemperature in K, positive
     */
    double scaledIonization(Atom atom, int level, double electronTemperature);

    /** Returns Drawin's rates, which Munafò, Mansour and Panesi use. They serve any atom. */
    static Drawin drawin() {
        return Drawin.INSTANCE;
    }
}
