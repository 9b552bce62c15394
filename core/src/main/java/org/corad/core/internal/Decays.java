package org.corad.core.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;
import org.corad.core.atom.Line;

/** Which of an atom's levels have a line to decay by. */
public final class Decays {
    private static final int MOST_NAMED = 8;

    private final Atom atom;
    private final BitSet decaying = new BitSet();
    /** The levels with a dipole line to the ground state's subshell. */
    private final BitSet resonant = new BitSet();

    /** Looks through an atom's lines. */
    public Decays(Atom atom) {
        this.atom = atom;
        for (Line line : atom.lines()) {
            decaying.set(line.upper());
            if (line.kind() == Line.Kind.ELECTRIC_DIPOLE && (line.lower() == 0 || shareSubshell(line.lower(), 0))) {
                resonant.set(line.upper());
            }
        }
    }

    /** Returns the excited levels without a line down. */
    public List<Integer> missing() {
        return IntStream.range(1, atom.levelCount())
                .filter(level -> !decaying.get(level))
                .boxed()
                .toList();
    }

    /** Returns whether the atom has excited levels, and no dipole line that ends on the ground state. */
    public boolean lacksResonanceLines() {
        return atom.levelCount() > 1 && resonant.isEmpty();
    }

    /**
     * Returns whether a level may well have no fast decay: it is in the ground state's subshell, below the first
     * resonance level, or in that level's subshell. Of hydrogen's levels only 2s is.
     */
    boolean mayBeMetastable(int level) {
        int first = resonant.nextSetBit(0);
        Level own = atom.levels().get(level);
        return atom.element().isHydrogen()
                ? own.shell() == 2 && own.orbital() == 0
                : shareSubshell(level, 0) || (first > 0 && (level < first || shareSubshell(level, first)));
    }

    /** Returns a clause that counts and names some levels without a decay. */
    public String describe(List<Integer> levels) {
        String names = levels.stream()
                .limit(MOST_NAMED)
                .map(level -> "'" + atom.levels().get(level).label() + "'")
                .collect(Collectors.joining(", "));
        return levels.size() + (levels.size() == 1 ? " level has" : " levels have") + " no line to decay by: " + names
                + (levels.size() > MOST_NAMED ? " and " + (levels.size() - MOST_NAMED) + " more" : "")
                + (lacksResonanceLines() ? ", and no dipole line reaches the ground state" : "");
    }

    private boolean shareSubshell(int level, int other) {
        Level a = atom.levels().get(level);
        Level b = atom.levels().get(other);
        return a.orbital() != Level.UNRESOLVED && a.shell() == b.shell() && a.orbital() == b.orbital();
    }
}
