package org.corad.shock;

/** How flow and light are brought to agree. All three solve the same equations on the same cells. */
public enum Iteration {
    /** Preconditioned marches, each followed by a Newton step of flow and light together, from coarse cells to fine. */
    ACCELERATED,

    /** Preconditioned marches alone (Rybicki and Hummer 1992). Takes hundreds of iterations with lines. */
    PRECONDITIONED,

    /** The paper's plain Λ iteration, for comparison. With lines it does not converge. */
    LAMBDA
}
