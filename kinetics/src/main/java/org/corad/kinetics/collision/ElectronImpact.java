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

    /**
     * Returns Johnson's rates for hydrogen. Of the three built-in choices these meet R-matrix excitation
     * and published effective coefficients best; on measured ionization alone, Drawin's is closer.
     */
    static Johnson johnson() {
        return Johnson.INSTANCE;
    }

    /**
     * Returns Johnson's rates between hydrogen's shells, for an atom whose orbitals are resolved. A slow electron
     * brings little angular momentum, so the upper shell's orbitals share each rate as {@code √(2l + 1)}, not by
     * weight: a rule of CoRad's own. Orbitals of one shell mix as Pengelly and Seaton say, MNRAS 127, 165 (1964).
     */
    static ElectronImpact johnsonByOrbital() {
        return JohnsonByOrbital.INSTANCE;
    }

    /**
     * Returns the rates for hydrogen of Vriens and Smeets, Phys. Rev. A 22, 940 (1980). They were fitted to excited
     * shells, and out of the ground state they meet the data less well than {@link #johnson}. Fine-structure levels
     * share their shells' rates as {@link Johnson} describes, and other elements are refused.
     */
    static ElectronImpact vriensSmeets() {
        return VriensSmeets.INSTANCE;
    }

    /**
     * Returns rates for any atom: Drawin's for ionization and along dipole lines, and between all other levels the
     * constant collision strength {@code 0.26 g g' n^4.5 / (g_ion n'³)}, where n and n' are the effective quantum
     * numbers of the lower and the upper level. That rule is CoRad's own, scaled from hydrogen.
     */
    static ElectronImpact semiEmpirical() {
        return SemiEmpirical.INSTANCE;
    }

    /** Returns these rates with one excitation, between level indices, averaged from a cross-section of your own. */
    default ElectronImpact withExcitation(int lower, int upper, CrossSection crossSection) {
        return AmendedRates.of(this, own -> own.with(lower, upper, MaxwellAverage.of(crossSection)));
    }

    /**
     * Returns these rates with one excitation averaged from a table. The cross-section is linear between the points,
     * rises from zero at the threshold if the first point lies above it, and falls as 1/E beyond the last.
     *
     * @param electronEnergies in J, rising
     * @param crossSections in m², one an energy
     */
    default ElectronImpact withExcitation(int lower, int upper, double[] electronEnergies, double[] crossSections) {
        return AmendedRates.of(this, own -> own.with(lower, upper, MaxwellAverage.of(electronEnergies, crossSections)));
    }

    /** Returns these rates with one level's ionization averaged from a cross-section of your own. */
    default ElectronImpact withIonization(int level, CrossSection crossSection) {
        return AmendedRates.of(this, own -> own.with(level, MaxwellAverage.of(crossSection)));
    }

    /**
     * Returns these rates with one level's ionization averaged from a table of energies in J and cross-sections in m²,
     * read as in {@link #withExcitation(int, int, double[], double[])}.
     */
    default ElectronImpact withIonization(int level, double[] electronEnergies, double[] crossSections) {
        return AmendedRates.of(this, own -> own.with(level, MaxwellAverage.of(electronEnergies, crossSections)));
    }
}
