package org.corad.core.internal;

import static org.corad.core.internal.Polynomials.SEPTIC_NODES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pieces of a positive argument, eight an octave, each fitted when first visited. A piece that cannot be fitted is
 * split in thirds, which keeps a node at a quarter of its width on a node.
 */
public final class OctaveTable {
    public static final int BITS = 3;

    /** Groups of 200 shells need four splits where their top levels hold most atoms. */
    private static final int MOST_SPLITS = 5;

    /** Only a piece that has been split that often is shorter than this fraction of its argument. */
    private static final double SHORTEST = 1.2 / (Math.pow(3, MOST_SPLITS) * (1 << BITS));

    /** Fits polynomials to a stretch of the argument. */
    public interface Fitter {
        /** Returns their coefficients, or none if they are not accurate enough. */
        double[] fit(double start, double end);
    }

    private final Fitter fitter;
    private final int piecesEachWay;
    private final @Nullable Piece[] pieces;

    /** Makes a table from 2^-octaves to 2^octaves. */
    public OctaveTable(int octaves, Fitter fitter) {
        this.fitter = fitter;
        piecesEachWay = octaves << BITS;
        pieces = new Piece[2 * piecesEachWay];
    }

    /**
     * Makes a table of some functions as septics. A piece that misses one at its centre by more than a fraction of its size is
     * split.
     *
     * @param isComplete whether the shortest pieces stand however they miss, so that every argument in range has polynomials
     */
    public static OctaveTable ofSeptics(
            int octaves, double tolerance, boolean isComplete, DoubleFunction<double[]> functions) {
        return new OctaveTable(octaves, (start, end) -> {
            double[][] values = new double[SEPTIC_NODES.length][];
            Arrays.setAll(values, node -> functions.apply(start + SEPTIC_NODES[node] * (end - start)));
            double[] exact = functions.apply((start + end) / 2);
            double[] septics = new double[8 * exact.length];
            boolean isAccurate = true;
            for (int k = 0; k < exact.length; k++) {
                int row = k;
                Polynomials.fit(SEPTIC_NODES, node -> values[node][row], septics, 8 * k);
                double size = Math.abs(values[0][k]) + Math.abs(values[7][k]);
                isAccurate &= Math.abs(Polynomials.septic(septics, 8 * k, 0.5) - exact[k]) <= tolerance * size;
            }
            return isAccurate || (isComplete && end - start < SHORTEST * start) ? septics : new double[0];
        });
    }

    /** Returns the piece that holds an argument, which may have no polynomials. */
    public Piece piece(double argument) {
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
