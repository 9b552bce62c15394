package org.corad.core.internal;

import org.jspecify.annotations.Nullable;

/**
 * Polynomials over one stretch of a table's argument, or none if they would not be accurate enough. The fields are
 * final, so threads may share pieces through plain arrays: a race can only build the same piece twice.
 */
public final class Piece {
    /** Stands outside a table, where direct sums take over. */
    public static final Piece NONE = new Piece(0, 1, new double[0]);

    public final double start;
    public final double end;
    public final double perWidth;
    public final double[] coefficients;

    /** The parts into which {@link OctaveTable} splits a piece without polynomials. */
    final @Nullable Piece[] thirds;

    public Piece(double start, double end, double[] coefficients) {
        this.start = start;
        this.end = end;
        this.coefficients = coefficients;
        perWidth = 1 / (end - start);
        thirds = new Piece[isTabulated() ? 0 : 3];
    }

    public boolean isTabulated() {
        return coefficients.length > 0;
    }

    /** Returns an argument's place in the piece, from 0 to 1. */
    public double place(double argument) {
        return (argument - start) * perWidth;
    }
}
