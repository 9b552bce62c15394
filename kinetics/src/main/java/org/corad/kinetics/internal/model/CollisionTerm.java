package org.corad.kinetics.internal.model;

import org.corad.kinetics.StateLayout;
import org.jspecify.annotations.Nullable;

/**
 * A model's collisions with one kind of partner, on arrays laid out as its {@link StateLayout} says. One thread owns
 * it.
 *
 * <p>For the electrons the term is whole, with the heat that they gain elastically and inelastically. For heavy
 * particles it is per partner, and only the rows of the bound species and the ions have a meaning: {@link HeavyImpact}
 * does the rest.
 */
public interface CollisionTerm {
    /** Overwrites the sources, and the Jacobian if one is given. */
    void set(double[] state, double[] sources, double @Nullable [] jacobian);
}
