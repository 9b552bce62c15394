package org.corad.kinetics.collision;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** A user's cross-sections, by the process that each replaces. */
record OwnCrossSections(Map<Step, MaxwellAverage> steps, int highestLevel) implements Serializable {
    static final OwnCrossSections NONE = new OwnCrossSections(Map.of(), 0);

    private static final int ION = -1;

    record Step(int from, int to) implements Serializable {}

    OwnCrossSections with(int lower, int upper, MaxwellAverage average) {
        Require.inRange("upper level", upper, 1, Integer.MAX_VALUE);
        return with(new Step(Require.inRange("lower level", lower, 0, upper - 1), upper), average);
    }

    OwnCrossSections with(int level, MaxwellAverage average) {
        return with(new Step(Require.inRange("level index", level, 0, Integer.MAX_VALUE), ION), average);
    }

    private OwnCrossSections with(Step step, MaxwellAverage average) {
        Map<Step, MaxwellAverage> all = new HashMap<>(steps);
        all.put(step, average);
        return new OwnCrossSections(all, Math.max(highestLevel, Math.max(step.from, step.to)));
    }

    @Nullable
    MaxwellAverage excitation(Atom atom, int lower, int upper) {
        Require.inRange("level index of a user's cross-section", highestLevel, 0, atom.levelCount() - 1);
        return steps.get(new Step(lower, upper));
    }

    @Nullable
    MaxwellAverage ionization(Atom atom, int level) {
        return excitation(atom, level, ION);
    }
}
