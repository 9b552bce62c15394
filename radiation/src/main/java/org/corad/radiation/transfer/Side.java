package org.corad.radiation.transfer;

/** One of the two surfaces of a plane medium. */
public enum Side {
    /** Where the coordinate is least: upstream of a shock, the bottom by height, the top by optical depth. */
    LOW,
    /** Where the coordinate is greatest. */
    HIGH
}
