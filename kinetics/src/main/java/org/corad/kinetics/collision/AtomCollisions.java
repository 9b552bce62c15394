package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.io.Serializable;
import java.util.Objects;
import org.corad.core.Constants;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Require;

/**
 * What the neutral atoms of one element do to an atom. Immutable.
 *
 * <pre>{@code
 * AtomCollisions collisions = AtomCollisions.of(Hydrogen.shells(40), Element.HYDROGEN, AtomImpact.drawin());
 * double coefficient = collisions.excitation(0, 1, 20_000);
 * }</pre>
 *
 * <p>Levels are indices into the target's list, from 0. Temperatures are the heavy particles', in K, and reverse rates
 * follow from the forward ones by micro-reversibility at that temperature.
 */
public final class AtomCollisions implements Serializable {
    private static final long serialVersionUID = 1;

    /** Hydrogen's cross-section for slow electrons, 4e-19 m², times the speed in Bohr's first orbit; in m³/s. */
    private static final double FASTEST = 4e-19 * Constants.FINE_STRUCTURE * SPEED_OF_LIGHT;

    private final Atom atom;
    private final Element striker;
    private final AtomImpact atomImpact;

    private AtomCollisions(Atom atom, Element striker, AtomImpact atomImpact) {
        this.atom = atom;
        this.striker = Objects.requireNonNull(striker, "striker");
        this.atomImpact = Objects.requireNonNull(atomImpact, "atomImpact");
    }

    /** Returns the collisions of a target with the atoms of an element, which may be its own. */
    public static AtomCollisions of(Atom target, Element striker, AtomImpact atomImpact) {
        return new AtomCollisions(target, striker, atomImpact);
    }

    /** Returns the target. */
    public Atom atom() {
        return atom;
    }

    /** Returns the element that strikes it. */
    public Element striker() {
        return striker;
    }

    /** Returns the coefficient of excitation from a lower to an upper level, in m³/s. */
    public double excitation(int lower, int upper, double heavyTemperature) {
        return scaledExcitation(lower, upper, heavyTemperature)
                * Reversibility.boltzmann(atom.energy(upper) - atom.energy(lower), heavyTemperature);
    }

    /** Returns the coefficient of de-excitation from an upper to a lower level, in m³/s. */
    public double deexcitation(int upper, int lower, double heavyTemperature) {
        return Reversibility.deexcitation(atom, lower, upper, scaledExcitation(lower, upper, heavyTemperature));
    }

    /** Returns the coefficient of ionization from a level, in m³/s. */
    public double ionization(int level, double heavyTemperature) {
        return scaledIonization(level, heavyTemperature)
                * Reversibility.boltzmann(atom.bindingEnergy(level), heavyTemperature);
    }

    /** Returns the coefficient of recombination into a level, in m⁶/s. It multiplies {@code n_e n_ion n_striker}. */
    public double threeBodyRecombination(int level, double heavyTemperature) {
        return Reversibility.recombination(atom, level, scaledIonization(level, heavyTemperature), heavyTemperature);
    }

    @Override
    public String toString() {
        return atomImpact + " collisions of " + atom + " with " + striker.symbol();
    }

    /** The mean relative speed in m/s. */
    static double meanSpeed(Element target, Element striker, double temperature) {
        double kT = BOLTZMANN * Require.positive("heavy temperature", temperature, "K");
        return Math.sqrt(8 * kT / Math.PI * (1 / target.mass() + 1 / striker.mass()));
    }

    /**
     * Formulas fitted to low levels grow without bound as the gap closes. But an atom can change a level no more often
     * than it scatters that level's electron, whose speed falls as 1/n.
     */
    static double bounded(Atom target, int level, double scaledRate) {
        return scaledRate / Math.hypot(1, scaledRate * target.effectiveShell(level) / FASTEST);
    }

    private double scaledExcitation(int lower, int upper, double temperature) {
        Reversibility.requirePair(atom, lower, upper);
        Require.positive("heavy temperature", temperature, "K");
        return Reversibility.requireExcitation(
                atomImpact.scaledExcitation(atom, striker, lower, upper, temperature), lower, upper, temperature);
    }

    private double scaledIonization(int level, double temperature) {
        Require.inRange("level index", level, 0, atom.levelCount() - 1);
        Require.positive("heavy temperature", temperature, "K");
        return Reversibility.requireIonization(
                atomImpact.scaledIonization(atom, striker, level, temperature), level, temperature);
    }
}
