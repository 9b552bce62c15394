package org.corad.reduced.internal.distribution;

import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;
import org.corad.reduced.Closure;
import org.corad.reduced.Group;
import org.corad.reduced.Grouping;

/** An atom's shells, as {@link Grouping} defines them, numbered from 0. */
public final class Shells {
    private final int[] firstLevels;

    public Shells(Atom atom) {
        firstLevels = IntStream.rangeClosed(0, atom.levelCount())
                .filter(level -> level == 0 || level == atom.levelCount() || !areOne(atom, level - 1, level))
                .toArray();
    }

    public static boolean areOne(Atom atom, int level, int other) {
        int shell = atom.levels().get(level).shell();
        return atom.energy(level) == atom.energy(other)
                || (atom.element().isHydrogen()
                        && shell != Level.UNRESOLVED
                        && shell == atom.levels().get(other).shell());
    }

    public int count() {
        return firstLevels.length - 1;
    }

    public int firstLevel(int shell) {
        return firstLevels[shell];
    }

    /** The levels from shell {@code first} up to, but not including, shell {@code end}. */
    public Group group(int first, int end, Closure closure) {
        return Group.range(firstLevels[first], firstLevels[end] - 1, closure);
    }
}
