package org.corad.kinetics;

/** How many electrons the elements of a gas may lose. */
public enum Ions {
    /** One each. */
    SINGLE,

    /** As many as there are built-in ions for: helium two, argon four, and the others one. */
    ALL
}
