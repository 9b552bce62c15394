package org.corad.reduced.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * Polynomials over one stretch of a table's argument, or none if they would not be accurate enough. The fields are
 * final, so threads may share pieces through plain arrays: a race can only build the same piece twice.
 */
final class Piece {
    /** Stands outside a table, where direct sums take over. */
    static final Piece NONE = new Piece(0, 1, new double[0]);

    final double start;
    final double end;
    final double perWidth;
    final double[] coefficients;

    /** The parts into which {@link OctaveTable} splits a piece without polynomials. */
    final @Nullable Piece[] thirds;

    Piece(double start, double end, double[] coefficients) {
        this.start = start;
        this.end = end;
        this.coefficients = coefficients;
        perWidth = 1 / (end - start);
        thirds = new Piece[isTabulated() ? 0 : 3];
    }

    boolean isTabulated() {
        return coefficients.length > 0;
    }

    /** Returns an argument's place in the piece, from 0 to 1. */
    double place(double argument) {
        return (argument - start) * perWidth;
    }
}
