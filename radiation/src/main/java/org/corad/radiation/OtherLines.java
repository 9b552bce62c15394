package org.corad.radiation;

/** What the lines do that are not chosen for transfer. */
public enum OtherLines {
    /** They do not radiate. */
    DARK,
    /** All their photons leave. That overstates the loss in lines that end on the ground state. */
    THIN,
    /** Their photons leave with the chance of crossing the gas to either boundary in one flight. */
    ESCAPE_FACTOR
}
