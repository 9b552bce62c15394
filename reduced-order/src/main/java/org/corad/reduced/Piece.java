package org.corad.reduced;

/**
 * Polynomials over one stretch of a table's argument. Its fields are final, so threads may share it through a plain
 * array: a race can only build the same piece twice.
 */
final class Piece {
    /** Stands where polynomials would not be accurate enough, and direct sums take over. */
    static final Piece NONE = new Piece(0, 1, new double[0]);

    final double start;
    final double perWidth;
    final double[] coefficients;

    Piece(double start, double end, double[] coefficients) {
        this.start = start;
        this.perWidth = 1 / (end - start);
        this.coefficients = coefficients;
    }

    boolean isTabulated() {
        return coefficients.length > 0;
    }

    /** Returns an argument's place in the piece, from 0 to 1. */
    double place(double argument) {
        return (argument - start) * perWidth;
    }
}
