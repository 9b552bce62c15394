package org.corad.reduced.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * Pieces of a positive argument, eight an octave, each fitted when first visited. A piece that cannot be fitted is
 * split in thirds, which keeps a node at a quarter of its width on a node.
 */
final class OctaveTable {
    static final int BITS = 3;

    /** Groups of 200 shells need four splits where their top levels hold most atoms. */
    private static final int MOST_SPLITS = 5;

    /** Fits polynomials to a stretch of the argument. */
    interface Fitter {
        /** Returns their coefficients, or none if they are not accurate enough. */
        double[] fit(double start, double end);
    }

    private final Fitter fitter;
    private final int piecesEachWay;
    private final @Nullable Piece[] pieces;

    /** Makes a table from 2^-octaves to 2^octaves. */
    OctaveTable(int octaves, Fitter fitter) {
        this.fitter = fitter;
        piecesEachWay = octaves << BITS;
        pieces = new Piece[2 * piecesEachWay];
    }

    /** Returns the piece that holds an argument, which may have no polynomials. */
    Piece piece(double argument) {
        int number = Polynomials.piece(argument, BITS);
        if (number < -piecesEachWay || number >= piecesEachWay) {
            return Piece.NONE;
        }
        Piece piece = pieces[number + piecesEachWay];
        if (piece == null) {
            piece = fit(Polynomials.start(number, BITS), Polynomials.start(number + 1, BITS));
            pieces[number + piecesEachWay] = piece;
        }
        return piece.isTabulated() ? piece : descend(piece, argument);
    }

    private Piece descend(Piece whole, double argument) {
        Piece piece = whole;
        for (int split = 0; split < MOST_SPLITS && !piece.isTabulated(); split++) {
            int third = Math.min(2, (int) (3 * piece.place(argument)));
            Piece part = piece.thirds[third];
            if (part == null) {
                double width = (piece.end - piece.start) / 3;
                part = fit(piece.start + third * width, piece.start + (third + 1) * width);
                piece.thirds[third] = part;
            }
            piece = part;
        }
        return piece;
    }

    private Piece fit(double start, double end) {
        return new Piece(start, end, fitter.fit(start, end));
    }
}
