package org.corad.reduced;

import static org.corad.reduced.Polynomials.SEPTIC_NODES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A few smooth functions of one positive argument, as septics that are built when first visited. */
final class OctaveTable {
    /** Each octave has 2^3 pieces. */
    private static final int BITS = 3;

    /** Arguments from 2^-192 to 2^192 are tabulated. */
    private static final int PIECES_EACH_WAY = 192 << BITS;

    /** A piece that misses a function at its centre by more than this share of its size is not used. */
    private static final double TOLERANCE = 1e-8;

    private final DoubleFunction<double[]> functions;
    private final @Nullable Piece[] pieces = new Piece[2 * PIECES_EACH_WAY];

    OctaveTable(DoubleFunction<double[]> functions) {
        this.functions = functions;
    }

    /** Returns the piece that holds an argument, which may be {@link Piece#NONE}. */
    Piece piece(double argument) {
        int number = Polynomials.piece(argument, BITS);
        if (number < -PIECES_EACH_WAY || number >= PIECES_EACH_WAY) {
            return Piece.NONE;
        }
        Piece piece = pieces[number + PIECES_EACH_WAY];
        if (piece == null) {
            piece = fit(Polynomials.start(number, BITS), Polynomials.start(number + 1, BITS));
            pieces[number + PIECES_EACH_WAY] = piece;
        }
        return piece;
    }

    private Piece fit(double start, double end) {
        double[][] values = Arrays.stream(SEPTIC_NODES)
                .mapToObj(node -> functions.apply(start + node * (end - start)))
                .toArray(double[][]::new);
        double[] exact = functions.apply((start + end) / 2);
        double[] septics = new double[8 * exact.length];
        for (int k = 0; k < exact.length; k++) {
            int function = k;
            Polynomials.fit(SEPTIC_NODES, node -> values[node][function], septics, 8 * k);
            double size = Math.abs(values[0][k]) + Math.abs(values[7][k]);
            if (!(Math.abs(Polynomials.septic(septics, 8 * k, 0.5) - exact[k]) <= TOLERANCE * size)) {
                return Piece.NONE;
            }
        }
        return new Piece(start, end, septics);
    }
}
