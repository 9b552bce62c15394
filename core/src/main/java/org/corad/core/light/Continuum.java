package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.FINE_STRUCTURE;
import static org.corad.core.Constants.PLANCK;

import java.io.Serializable;
import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;

/**
 * An atom's bound-free and free-free processes. Recombination follows from the photo-ionization cross-sections by
 * Milne's relation, so kinetics and transfer that share this object keep detailed balance. Immutable.
 */
public final class Continuum implements Serializable {
    /** The free-free loss with a Gaunt factor of 1, over {@code n_e n_ion √T_e}, in W m³/√K. */
    public static final double KRAMERS_FREE_FREE_LOSS = 32
            * Math.PI
            / 3
            * Math.sqrt(2 * Math.PI * BOLTZMANN / (3 * ELECTRON_MASS))
            * Math.pow(FINE_STRUCTURE * PLANCK / (2 * Math.PI), 3)
            / (ELECTRON_MASS * PLANCK);

    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final BoundFree boundFree;
    private final FreeFree freeFree;
    private final MilneIntegrals integrals;
    private final LogTable thin;

    private Continuum(Atom atom, BoundFree boundFree, FreeFree freeFree) {
        this.atom = atom;
        this.boundFree = boundFree;
        this.freeFree = freeFree;
        integrals = new MilneIntegrals(atom, boundFree, freeFree);
        thin = tabulate(atom, integrals);
    }

    /** Returns Kramers' continuum, with no Gaunt factors. */
    public static Continuum kramers(Atom atom) {
        return of(atom, BoundFree.kramers(), FreeFree.kramers());
    }

    /** Returns the continuum with exact hydrogenic Gaunt factors, both bound-free and free-free. */
    public static Continuum karzasLatter(Atom atom) {
        return of(atom, BoundFree.karzasLatter(), FreeFree.karzasLatter());
    }

    /** Returns the continuum of the given cross-sections and Gaunt factor. */
    public static Continuum of(Atom atom, BoundFree boundFree, FreeFree freeFree) {
        return new Continuum(atom, boundFree, freeFree);
    }

    /** Returns the atom. */
    public Atom atom() {
        return atom;
    }

    /** Returns the choice of photo-ionization cross-sections. */
    public BoundFree boundFree() {
        return boundFree;
    }

    /** Returns the choice of free-free Gaunt factor. */
    public FreeFree freeFree() {
        return freeFree;
    }

    /** Returns a level's photo-ionization cross-section in m², at a photon energy in J. */
    public double crossSection(int level, double photonEnergy) {
        return boundFree.crossSection(atom, level, photonEnergy);
    }

    /**
     * Returns what multiplies the classical free-free emission of singly charged ions, for this atom's ion: its charge
     * squared, times the Gaunt factor at an electron temperature in K and a photon energy in J.
     */
    public double freeFreeFactor(double electronTemperature, double photonEnergy) {
        return integrals.freeFreeFactor(electronTemperature, photonEnergy);
    }

    /** Returns the coefficient in m³/s of spontaneous recombination into a level, at an electron temperature in K. */
    public double recombination(int level, double electronTemperature) {
        return thin(checked(level), electronTemperature);
    }

    /** Returns the thermal energy in W m³ that those captures take from electrons at a temperature in K. */
    public double recombinationCooling(int level, double electronTemperature) {
        return thin(atom.levelCount() + checked(level), electronTemperature);
    }

    /** Returns the thin free-free loss in W m³, per electron and ion density, at an electron temperature in K. */
    public double freeFreeCooling(double electronTemperature) {
        return thin(2 * atom.levelCount(), electronTemperature);
    }

    MilneIntegrals integrals() {
        return integrals;
    }

    LogTable thinTable() {
        return thin;
    }

    static LogTable tabulate(Atom atom, MilneIntegrals integrals) {
        return new LogTable(ContinuumRates.size(atom), 7, integrals);
    }

    private double thin(int entry, double temperature) {
        return thin.value(entry, Require.positive("electron temperature", temperature, "K"));
    }

    private int checked(int level) {
        return Require.inRange("level index", level, 0, atom.levelCount() - 1);
    }
}
