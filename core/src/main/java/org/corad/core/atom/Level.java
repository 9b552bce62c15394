package org.corad.core.atom;

import java.io.Serializable;
import org.corad.core.internal.Require;

/**
 * A bound level.
 *
 * @param label a name for people, such as {@code 3} or {@code 2p 2P* 3/2}
 * @param energy the energy above the ground state, in J
 * @param weight the statistical weight
 * @param shell the principal quantum number of the outer electron, or {@link #UNRESOLVED}
 * @param orbital its orbital quantum number, or {@link #UNRESOLVED} for a whole shell
 */
public record Level(String label, double energy, double weight, int shell, int orbital) implements Serializable {
    /** Stands for a quantum number that is unknown, or that the level sums over. */
    public static final int UNRESOLVED = -1;

    /** Checks that the numbers are physical. */
    public Level {
        Require.nonNegative("energy of level " + label, energy, "J");
        Require.positive("weight of level " + label, weight, "");
    }

    /** Makes a level with no quantum numbers from its label, its energy in J and its statistical weight. */
    public Level(String label, double energy, double weight) {
        this(label, energy, weight, UNRESOLVED, UNRESOLVED);
    }
}
