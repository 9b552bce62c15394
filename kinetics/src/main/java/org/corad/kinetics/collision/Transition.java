package org.corad.kinetics.collision;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;

/**
 * One process with its reverse: a step between two levels, or between a level and the ion, by electrons or by atoms.
 *
 * @param byAtoms whether neutral atoms cause it, and not electrons
 * @param lower the index of the lower level
 * @param upper the index of the upper level, or {@link #ION}
 */
public record Transition(boolean byAtoms, int lower, int upper) implements Serializable {
    /** Stands for the upper end of an ionization. */
    public static final int ION = Integer.MAX_VALUE;

    /** Checks that the lower level is below the upper. */
    public Transition {
        Require.inRange("lower level", lower, 0, Require.inRange("upper level", upper, 1, ION) - 1);
    }

    /** Returns an excitation by electrons, between level indices. */
    public static Transition excitation(int lower, int upper) {
        return new Transition(false, lower, upper);
    }

    /** Returns a level's ionization by electrons. */
    public static Transition ionization(int level) {
        return new Transition(false, level, ION);
    }

    /** Returns every process of an atom by electrons, and if asked those by atoms too. */
    public static List<Transition> allOf(Atom atom, boolean withAtoms) {
        List<Transition> all = new ArrayList<>();
        for (boolean byAtoms : withAtoms ? List.of(false, true) : List.of(false)) {
            for (int lower = 0; lower < atom.levelCount(); lower++) {
                for (int upper = lower + 1; upper <= atom.levelCount(); upper++) {
                    all.add(new Transition(byAtoms, lower, upper < atom.levelCount() ? upper : ION));
                }
            }
        }
        return List.copyOf(all);
    }

    /** Returns the family that holds this process. */
    public RateFamily family() {
        return byAtoms ? RateFamily.ATOM_IMPACT : upper == ION ? RateFamily.IONIZATION : RateFamily.EXCITATION;
    }

    /** Returns a name with the levels numbered from 1, such as {@code excitation:1-2} or {@code atom-impact:1-ion}. */
    @Override
    public String toString() {
        return family() + ":" + (lower + 1) + "-" + (upper == ION ? "ion" : upper + 1);
    }
}
