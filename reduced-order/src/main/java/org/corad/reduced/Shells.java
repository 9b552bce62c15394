package org.corad.reduced;

import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;

/** An atom's shells, as {@link Grouping} defines them, numbered from 0. */
final class Shells {
    private final int[] firstLevels;

    Shells(Atom atom) {
        firstLevels = IntStream.rangeClosed(0, atom.levelCount())
                .filter(level -> level == 0 || level == atom.levelCount() || !shareOne(atom, level - 1, level))
                .toArray();
    }

    static boolean shareOne(Atom atom, int level, int other) {
        int shell = atom.levels().get(level).shell();
        return atom.energy(level) == atom.energy(other)
                || (atom.element().isHydrogen()
                        && shell != Level.UNRESOLVED
                        && shell == atom.levels().get(other).shell());
    }

    int count() {
        return firstLevels.length - 1;
    }

    int firstLevel(int shell) {
        return firstLevels[shell];
    }

    /** The levels from shell {@code first} up to, but not including, shell {@code end}. */
    Group group(int first, int end, Closure closure) {
        return Group.range(firstLevels[first], firstLevels[end] - 1, closure);
    }
}
