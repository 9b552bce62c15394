package org.corad.radiation;

/** How wavelengths are spread across a line's window. */
public enum LineNodes {
    /** Evenly within a Doppler width of each centre, and evenly in the logarithm of the distance beyond. */
    STRETCHED,
    /** Evenly across the window. It takes hundreds of nodes to resolve a Doppler core. */
    UNIFORM,
    /** At Gauss-Legendre points, which are sparsest in the core. It takes hundreds of nodes too. */
    GAUSS_LEGENDRE
}
