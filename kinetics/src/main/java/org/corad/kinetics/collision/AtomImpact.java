package org.corad.kinetics.collision;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Require;

/**
 * A choice of rate coefficients for excitation and ionization by neutral atoms, which starts the ionization of gas that
 * has too few electrons. Add one to an atom with {@link Collisions#withAtomImpact}.
 *
 * <p>As in {@link ElectronImpact}, only forward rates are given, with their Boltzmann factor scaled out, and they must
 * be finite, not negative and smooth in the temperature. A coefficient multiplies the level's density and that of all
 * the striking element's neutral atoms, with no further half for like atoms. Implementations are immutable.
 */
public interface AtomImpact extends Serializable {
    /**
     * Returns the excitation coefficient times {@code exp(ΔE/kT)}, in m³/s, where ΔE is the gap between the levels.
     *
     * @param lower the index of the target's lower level
     * @param upper the index of its upper level, above {@code lower}; the two energies may be equal
     * @param heavyTemperature in K, positive
     */
    double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature);

    /**
     * Returns a level's ionization coefficient times {@code exp(binding/kT)}, in m³/s.
     *
     * @param heavyTemperature in K, positive
     */
    double scaledIonization(Atom target, Element striker, int level, double heavyTemperature);

    /** Returns no atom impact, which costs a model nothing. Its {@code with} methods add single processes. */
    static AtomImpact none() {
        return NoAtomImpact.INSTANCE;
    }

    /**
     * Returns Drawin's rates, Z. Phys. 225, 483 (1969), for ionization and along dipole lines. They serve any atom, and
     * are uncertain tenfold even for hydrogen. Any striker has the cross-section that a hydrogen atom has.
     */
    static AtomImpact drawin() {
        return DrawinAtoms.INSTANCE;
    }

    /**
     * Returns the rates of a gas that ionizes in two steps, with cross-sections that rise linearly from threshold. The
     * ground state is excited only to the levels within 3% of the first excitation energy, in proportion to their
     * weights. Excited levels follow Vlček's rule for argon, a slope of {@code 8.69e-22 (ΔE/eV)^-2.26} m²/eV. Other
     * elements strike at {@link #drawin}'s rates.
     *
     * @param slope of the ground state's whole cross-section, in m²/J; halve one that is quoted with a ½ for like atoms
     */
    static AtomImpact twoStep(double slope) {
        return new TwoStep(Require.positive("slope of the cross-section", slope, "m2/J"));
    }

    /** Returns argon's {@link #twoStep} rates, with the slope of Glass and Liu, J. Fluid Mech. 84, 55 (1978). */
    static AtomImpact glassLiu() {
        return twoStep(TwoStep.GLASS_LIU);
    }

    /** Returns these rates, and so their reverses, times a factor that is not negative. */
    default AtomImpact scaled(double factor) {
        if (Require.nonNegative("factor on atom impact", factor, "") == 0 || equals(none())) {
            return none();
        }
        return factor == 1 ? this : new ScaledAtomImpact(this, factor, RateScaling.none());
    }

    /** Returns these rates with one excitation by one element averaged from a cross-section of your own. */
    default AtomImpact withExcitation(Element striker, int lower, int upper, CrossSection crossSection) {
        return AmendedAtomImpact.of(this, striker, own -> own.with(lower, upper, MaxwellAverage.of(crossSection)));
    }

    /** Returns these rates with one level's ionization by one element averaged from a cross-section of your own. */
    default AtomImpact withIonization(Element striker, int level, CrossSection crossSection) {
        return AmendedAtomImpact.of(this, striker, own -> own.with(level, MaxwellAverage.of(crossSection)));
    }

    /** Returns these rates with one excitation whose cross-section rises from threshold with a slope in m²/J. */
    default AtomImpact withLinearExcitation(Element striker, int lower, int upper, double slope) {
        return AmendedAtomImpact.of(this, striker, own -> own.with(lower, upper, MaxwellAverage.linear(slope)));
    }

    /** Returns these rates with one ionization whose cross-section rises from threshold with a slope in m²/J. */
    default AtomImpact withLinearIonization(Element striker, int level, double slope) {
        return AmendedAtomImpact.of(this, striker, own -> own.with(level, MaxwellAverage.linear(slope)));
    }
}
