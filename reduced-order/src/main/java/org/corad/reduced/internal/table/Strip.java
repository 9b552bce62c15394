package org.corad.reduced.internal.table;

import static org.corad.core.internal.Polynomials.CUBIC_NODES;
import static org.corad.core.internal.Polynomials.SEPTIC_NODES;

import java.util.Arrays;
import org.corad.core.internal.OctaveTable;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Polynomials;
import org.corad.reduced.internal.distribution.Distribution;

/**
 * {@link CollisionSums} over a narrow band of the partners' temperature: cubics for the plain superlevels, and for each
 * group with a temperature a row of bicubic cells in its departure, built when first visited. Departure 1 is a node,
 * and all strengths share their nodes in temperature, so they stay symmetric in equilibrium between the nodes as well.
 */
final class Strip {
    /** Departures from 2^-48 to 2^48 are tabulated. */
    private static final int OCTAVES = 48;

    /** Moves departure 1 from a cell's edge, where slopes jump a little, to its second node. */
    static final double DEPARTURE_SHIFT = 1 + CUBIC_NODES[1] / (1 << OctaveTable.BITS);

    /** A cell that misses the sums at its centre by more than this is split. */
    private static final double TOLERANCE = 2e-5;

    /** Cubics: the plain strengths, then the elastic cross-section. */
    final Piece plain;

    /** Septics, good to rounding because balance rests on them: two inverse partition sums for each thermal group. */
    final double[] inverseSums;

    /** For each thermal group, bicubics against its departure times {@link #DEPARTURE_SHIFT}. */
    final OctaveTable[] cells;

    private final CollisionTable table;
    private final CollisionSums[] nodes;
    private final CollisionSums centre;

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
        cells = Arrays.stream(thermal)
                .map(group -> new OctaveTable(OCTAVES, (low, high) -> fit(group, low, high)))
                .toArray(OctaveTable[]::new);
        int references = cells.length * (OCTAVES << OctaveTable.BITS);
        table.count(
                cubics.length + references + 5 * table.partition.atom.levelCount() * (table.partition.superlevels + 2));
    }

    private double[] fit(Distribution group, double start, double end) {
        double[][][] values = new double[4][4][];
        for (int x = 0; x < 4; x++) {
            for (int y = 0; y < 4; y++) {
                double departure = (start + CUBIC_NODES[y] * (end - start)) / DEPARTURE_SHIFT;
                values[y][x] = nodes[x].thermalStrengths(group, departure);
            }
        }
        double[] exact = centre.thermalStrengths(group, (start + end) / 2 / DEPARTURE_SHIFT);
        double[] bicubics = new double[16 * exact.length];
        table.count(bicubics.length);
        for (int k = 0; k < exact.length; k++) {
            fitBicubic(values, k, bicubics);
            if (!(Math.abs(Polynomials.bicubic(bicubics, 16 * k, 0.5, 0.5) - exact[k]) <= TOLERANCE * exact[k])) {
                return new double[0];
            }
        }
        return bicubics;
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
