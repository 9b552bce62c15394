package org.corad.kinetics.lxcat;

import java.io.Serializable;
import java.util.List;
import org.corad.kinetics.collision.Collisions;

/**
 * An atom's collisions with the cross-sections of some files in them.
 *
 * @param collisions the collisions
 * @param notes sentences that say which processes went to which levels, and which were left out
 */
public record LxcatCollisions(Collisions collisions, List<String> notes) implements Serializable {
    /** Copies the list. */
    public LxcatCollisions {
        notes = List.copyOf(notes);
    }
}
