package org.corad.kinetics.internal.model;

import java.util.Optional;

/**
 * A model's sources, in its own light, for many states at once. In a small model each step waits for the last, so it
 * pays to take one step for all states before the next. The bits are those of single calls. One thread owns it.
 */
public interface LaneSources {
    /** The most states in a call. Their scratch stays near the processor. */
    int LANES = 128;

    /** A workspace that may have such a twin. */
    interface Provider {
        Optional<LaneSources> newLanes();
    }

    /**
     * Overwrites the sources, or returns false if some state needs a single call. Both arrays are by variable, and then
     * by lane.
     */
    boolean sources(double[][] states, int count, double[][] sources);
}
