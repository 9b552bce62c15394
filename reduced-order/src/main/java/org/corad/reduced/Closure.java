package org.corad.reduced;

/** How a group's atoms are shared among its levels. Each closure conserves atoms and the gas's total energy. */
public enum Closure {
    /**
     * In proportion to the statistical weights, as in the paper's MEU. One unknown; equilibrium is out of its reach.
     *
     * <p>Electrons and light trade each transition's true energy, while the group holds only its mean energy. The heat
     * of the heavy particles makes up the difference. So that it cannot run out, the electrons take over
     * what collisions would draw from it as the heavy temperature falls from 2000 to 1000 K.
     */
    UNIFORM,

    /**
     * As {@link #UNIFORM}, but collisions trade only the group's mean energy with the electrons, and so leave the heavy
     * particles' heat alone.
     */
    MEAN_ENERGY,

    /** As Boltzmann's law says at the group's own temperature, as in MEL. Two unknowns: atoms and energy. */
    LINEAR
}
