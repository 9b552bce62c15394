package org.corad.reduced;

import java.io.Serializable;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.reduced.internal.grouping.EvenBands;
import org.corad.reduced.internal.grouping.GivenGroups;
import org.corad.reduced.internal.grouping.LumpedTop;

/**
 * A rule that parts an atom's levels into groups.
 *
 * <p>A <em>shell</em> here is a run of hydrogen levels with one principal quantum number. In other atoms, whose shells
 * are wide and overlap, each distinct energy counts as a shell.
 *
 * @see AutomaticGrouping
 */
public interface Grouping extends Serializable {
    /** Returns a short name, such as {@code mel:3}. */
    String name();

    /** Returns groups that hold each of the atom's levels once. */
    List<Group> groups(Atom atom);

    /** Returns MEL(k): the lowest k - 1 shells apart, and the rest in one group with a temperature. */
    static Grouping mel(int groups) {
        return lumped(groups, Closure.LINEAR);
    }

    /** Returns MEU(k): the lowest k - 1 shells apart, and the rest in one uniform group. */
    static Grouping meu(int groups) {
        return lumped(groups, Closure.UNIFORM);
    }

    /** Returns the lowest k - 1 shells apart, and the rest in one group with any closure. */
    static Grouping lumped(int groups, Closure closure) {
        return new LumpedTop(groups, closure);
    }

    /**
     * Returns an even split of the energy between the ground state and the ionization limit. Bands that hold no level
     * make no group: hydrogen has none between 0 and 10.2 eV, so eight bands give it three groups.
     */
    static Grouping even(int bands, Closure closure) {
        return new EvenBands(bands, closure);
    }

    /** Returns the given groups, in any order. A model checks them against its atom, and sorts them by energy. */
    static Grouping of(String name, List<Group> groups) {
        return new GivenGroups(name, groups);
    }
}
