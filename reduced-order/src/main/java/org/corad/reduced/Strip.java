package org.corad.reduced;

import static org.corad.reduced.Polynomials.CUBIC_NODES;
import static org.corad.reduced.Polynomials.SEPTIC_NODES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@link CollisionSums} over a narrow band of electron temperature: cubics for the plain rungs, and for each group with
 * a temperature a row of bicubic cells in its departure, built when first visited. Departure 1 is a node, and all
 * strengths share their nodes in temperature, so they stay symmetric in equilibrium between the nodes as well.
 */
final class Strip {
    /** Each octave of departure has 2^3 cells. */
    private static final int CELL_BITS = 3;

    /** Departures from 2^-48 to 2^48 are tabulated. */
    private static final int CELLS_EACH_WAY = 48 << CELL_BITS;

    /** Moves departure 1 from a cell's edge, where slopes jump a little, to its second node. */
    static final double DEPARTURE_SHIFT = 1 + CUBIC_NODES[1] / (1 << CELL_BITS);

    /** A cell that misses the sums at its centre by more than this is left to direct sums. */
    private static final double TOLERANCE = 2e-5;

    /** Cubics: the plain strengths, then the elastic cross-section. */
    final Piece plain;

    /** Septics, good to rounding because balance rests on them: two inverse partition sums for each thermal group. */
    final double[] inverseSums;

    private final CollisionTable table;
    private final CollisionSums[] nodes;
    private final CollisionSums centre;
    private final @Nullable Piece[] cells;

    Strip(CollisionTable table, double start, double end) {
        this.table = table;
        nodes = Arrays.stream(CUBIC_NODES)
                .mapToObj(node -> table.sums(start + node * (end - start)))
                .toArray(CollisionSums[]::new);
        centre = table.sums((start + end) / 2);
        double[][] values =
                Arrays.stream(nodes).map(CollisionSums::plainStrengths).toArray(double[][]::new);
        int count = values[0].length;
        double[] cubics = new double[4 * (count + 1)];
        for (int k = 0; k < count; k++) {
            int strength = k;
            Polynomials.fit(CUBIC_NODES, node -> values[node][strength], cubics, 4 * k);
        }
        Polynomials.fit(CUBIC_NODES, node -> nodes[node].elasticCrossSection, cubics, 4 * count);
        plain = new Piece(start, end, cubics);
        Distribution[] thermal = table.partition.thermal;
        inverseSums = new double[16 * thermal.length];
        for (int k = 0; k < 2 * thermal.length; k++) {
            Distribution group = thermal[k / 2];
            int side = k % 2;
            Polynomials.fit(
                    SEPTIC_NODES,
                    node -> 1 / CollisionSums.partitionSum(group, side, start + SEPTIC_NODES[node] * (end - start)),
                    inverseSums,
                    8 * k);
        }
        cells = new Piece[2 * CELLS_EACH_WAY * thermal.length];
        table.count(cubics.length + cells.length / 2 + 5 * table.partition.atom.levelCount() * (table.rungs + 2));
    }

    /** Returns the cell of one of the thermal groups that holds a departure times {@link #DEPARTURE_SHIFT}. */
    Piece cell(int group, double shifted) {
        int piece = Polynomials.piece(shifted, CELL_BITS);
        if (piece < -CELLS_EACH_WAY || piece >= CELLS_EACH_WAY) {
            return Piece.NONE;
        }
        int index = (2 * group + 1) * CELLS_EACH_WAY + piece;
        Piece cell = cells[index];
        if (cell == null) {
            cell = fit(
                    table.partition.thermal[group],
                    Polynomials.start(piece, CELL_BITS),
                    Polynomials.start(piece + 1, CELL_BITS));
            cells[index] = cell;
            table.count(cell.coefficients.length);
        }
        return cell;
    }

    private Piece fit(Distribution group, double start, double end) {
        double[][][] values = new double[4][4][];
        for (int x = 0; x < 4; x++) {
            for (int y = 0; y < 4; y++) {
                double departure = (start + CUBIC_NODES[y] * (end - start)) / DEPARTURE_SHIFT;
                values[y][x] = nodes[x].thermalStrengths(group, departure);
            }
        }
        double[] exact = centre.thermalStrengths(group, (start + end) / 2 / DEPARTURE_SHIFT);
        double[] bicubics = new double[16 * exact.length];
        for (int k = 0; k < exact.length; k++) {
            fitBicubic(values, k, bicubics);
            if (!(Math.abs(Polynomials.bicubic(bicubics, 16 * k, 0.5, 0.5) - exact[k]) <= TOLERANCE * exact[k])) {
                return Piece.NONE;
            }
        }
        return new Piece(start, end, bicubics);
    }

    private static void fitBicubic(double[][][] values, int strength, double[] bicubics) {
        double[] alongX = new double[16];
        for (int y = 0; y < 4; y++) {
            double[][] row = values[y];
            Polynomials.fit(CUBIC_NODES, x -> row[x][strength], alongX, 4 * y);
        }
        double[] alongY = new double[4];
        for (int power = 0; power < 4; power++) {
            int powerOfX = power;
            Polynomials.fit(CUBIC_NODES, y -> alongX[4 * y + powerOfX], alongY, 0);
            for (int powerOfY = 0; powerOfY < 4; powerOfY++) {
                bicubics[16 * strength + 4 * powerOfY + powerOfX] = alongY[powerOfY];
            }
        }
    }
}
