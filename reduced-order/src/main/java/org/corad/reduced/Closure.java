package org.corad.reduced;

/** How a group's atoms are shared among its levels. */
public enum Closure {
    /** In proportion to the statistical weights, as in MEU. One unknown; equilibrium is out of its reach. */
    UNIFORM,

    /** As Boltzmann's law says at the group's own temperature, as in MEL. Two unknowns: atoms and energy. */
    LINEAR
}
