package org.corad.reduced;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.corad.core.internal.Require;

/**
 * Levels to be carried together. A group that is a single shell carries no temperature: whatever its closure, it acts
 * as {@link Closure#MEAN_ENERGY}.
 *
 * @param levels indices into the atom's levels, from 0; they need not be neighbours
 * @param closure how the atoms are shared among them
 */
public record Group(List<Integer> levels, Closure closure) implements Serializable {
    /** Copies the levels in rising order. */
    public Group {
        levels = levels.stream().sorted().toList();
        Objects.requireNonNull(closure, "closure");
    }

    /** Returns the run of levels from the first index to the last, both included. */
    public static Group range(int first, int last, Closure closure) {
        Require.inRange("first level of a group", first, 0, 1 << 20);
        Require.inRange("last level of a group", last, first, 1 << 20);
        return new Group(IntStream.rangeClosed(first, last).boxed().toList(), closure);
    }
}
