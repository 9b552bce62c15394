package org.corad.radiation.internal.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.corad.core.internal.RowSums;
import org.corad.core.thermo.PlasmaState;
import org.hipparchus.util.MathArrays;

/**
 * One layer as the equations that a reduced spectrum should meet: its nodes' parts, each times a factor, must add up to what the
 * full grid gives. The gas on each side of a jump is a zone of its own, since a precursor takes little of the energy. Immutable.
 */
public final class TrainingSample {
    private static final int BLOCKS_A_ZONE = 24;

    /** Neighbouring cells whose heavy temperatures differ by this factor have a jump between them. */
    private static final double JUMP = 1.5;

    /** The most that the density changes within a zone, so that a photosphere does not hide the thin gas above it. */
    private static final double DENSITY_RANGE = 300;

    /** An exchange's error is judged by its own size, raised towards the largest one's by this power of their ratio. */
    private static final double WEAKNESS = 0.5;

    /** An exchange below this fraction of the largest counts as this large, since it may be passing through 0. */
    private static final double SLIGHT = 0.003;

    /** The weight of a zone's whole heating and ionization, on which a nearly ionized precursor depends steeply. */
    private static final double WHOLE_ZONE = 12;

    /** The weight of a block's exchanges when judged by their own size. Judged by the zone's, they have 1. */
    private static final double LOCAL = 0.5;

    /** The weight of a block's thin emission. */
    private static final double THIN = 0.2;

    /** What a unit of a node's factor costs. It keeps a node that the samples hardly use from getting a huge weight. */
    private static final double RIDGE = 1e-5;

    private final NodeParts exact;
    private final NodeParts nodes;

    /** The first block of each zone, and then the number of blocks. */
    private final int[] zones;

    /**
     * Solves a layer.
     *
     * @param onFullGrid the parts for some bounds of blocks, as {@link NodeParts} takes them
     * @param onNodes the same where every wavelength is a node of a reduced spectrum
     */
    public TrainingSample(
            List<PlasmaState> gas, Function<int[], NodeParts> onFullGrid, Function<int[], NodeParts> onNodes) {
        int[] ends = zoneEnds(gas);
        int[] bounds = IntStream.range(1, ends.length)
                .flatMap(z -> blocks(ends[z - 1], ends[z]))
                .distinct()
                .toArray();
        zones = Arrays.stream(ends)
                .map(cell -> Arrays.binarySearch(bounds, cell))
                .toArray();
        exact = onFullGrid.apply(bounds);
        nodes = onNodes.apply(bounds);
    }

    private static int[] zoneEnds(List<PlasmaState> gas) {
        int jump = 0;
        double largest = Math.log(JUMP);
        for (int d = 1; d < gas.size(); d++) {
            double step = Math.abs(
                    Math.log(gas.get(d).heavyTemperature() / gas.get(d - 1).heavyTemperature()));
            jump = step > largest ? d : jump;
            largest = Math.max(largest, step);
        }
        IntStream.Builder ends = IntStream.builder().add(0);
        for (int first = 0, d = 1; d < gas.size(); d++) {
            if (d == jump
                    || Math.abs(Math.log(
                                    gas.get(d).nucleusDensity() / gas.get(first).nucleusDensity()))
                            > Math.log(DENSITY_RANGE)) {
                ends.add(d);
                first = d;
            }
        }
        return ends.add(gas.size()).build().toArray();
    }

    private static IntStream blocks(int from, int to) {
        return IntStream.rangeClosed(0, BLOCKS_A_ZONE).map(b -> from + (int) ((long) (to - from) * b / BLOCKS_A_ZONE));
    }

    /** Adds to the upper triangle of the normal equations, whose last column is the target's. */
    public void addTo(double[][] products) {
        for (int z = 0; z + 1 < zones.length; z++) {
            addZone(zones[z], zones[z + 1], products);
        }
        double largest = Arrays.stream(exact.fluxes)
                .mapToDouble(flux -> Math.abs(sum(flux)))
                .max()
                .orElseThrow();
        int last = exact.fluxes.length - 1;
        for (int face = 0; face <= last; face++) {
            double weight = face == 0 || face == last ? 2 : 1 / Math.sqrt(last);
            add(nodes.fluxes[face], sum(exact.fluxes[face]), weight / largest, products);
        }
        for (int k = 0; k < products.length - 1; k++) {
            products[k][k] += RIDGE * RIDGE;
        }
    }

    private void addZone(int from, int to, double[][] products) {
        int count = exact.exchanges[0].length;
        double[] sizes = new double[count];
        Arrays.setAll(sizes, q -> size(from, to, q));
        for (int q = 0; q < count; q++) {
            add(
                    overZone(nodes, from, to, q),
                    sum(overZone(exact, from, to, q)),
                    (q < NodeParts.SUMS ? WHOLE_ZONE : 1) / scale(sizes, q),
                    products);
        }
        double perBlock = 1 / Math.sqrt(to - from);
        for (int block = from; block < to; block++) {
            double[] targets = sums(exact.exchanges[block]);
            for (int q = 0; q < count; q++) {
                double weight = Math.hypot(1 / scale(sizes, q), LOCAL * perBlock / scale(targets, q));
                add(nodes.exchanges[block][q], targets[q], weight, products);
            }
            // Thick gas says nothing of a line's core, which a host's thin cloud needs.
            double[] emitted = sums(exact.emission[block]);
            for (int q = 0; q < emitted.length && block % 4 == 0; q++) {
                add(nodes.emission[block][q], emitted[q], THIN * perBlock / scale(emitted, q), products);
            }
        }
    }

    private static double scale(double[] values, int q) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return largest * Math.pow(Math.abs(values[q]) / largest + SLIGHT, 1 - WEAKNESS);
    }

    /** Leaves out an equation whose scale is 0, as in gas that neither emits nor absorbs. */
    private static void add(double[] parts, double target, double weight, double[][] products) {
        int from = 0;
        int to = weight < 1e300 ? parts.length : 0;
        while (to > 0 && parts[to - 1] == 0) {
            to--;
        }
        while (from < to && parts[from] == 0) {
            from++;
        }
        for (int i = from; i < to; i++) {
            double factor = parts[i] * weight * weight;
            double[] row = products[i];
            for (int j = i; j < to; j++) {
                row[j] += factor * parts[j];
            }
            row[parts.length] += factor * target;
        }
        products[parts.length][parts.length] += to > 0 ? (weight * target) * (weight * target) : 0;
    }

    /**
     * Returns the largest relative error that some factors on the nodes leave: in the flux through either end, and in each zone's
     * net heating and net photo-ionization. A zone may give back at one wavelength nearly all that it takes at
     * another, so those two are judged against the sum of the sizes of their parts.
     */
    public double error(double[] factors) {
        int last = exact.fluxes.length - 1;
        double leaving = Math.max(Math.abs(sum(exact.fluxes[0])), Math.abs(sum(exact.fluxes[last])));
        double worst = 0;
        for (int face : new int[] {0, last}) {
            worst = Math.max(worst, miss(nodes.fluxes[face], factors, exact.fluxes[face], leaving));
        }
        for (int z = 0; z + 1 < zones.length; z++) {
            for (int q = 0; q < NodeParts.SUMS; q++) {
                double[] parts = overZone(exact, zones[z], zones[z + 1], q);
                worst = Math.max(worst, miss(overZone(nodes, zones[z], zones[z + 1], q), factors, parts, gross(parts)));
            }
        }
        return worst;
    }

    private static double miss(double[] parts, double[] factors, double[] exact, double scale) {
        return scale == 0 ? 0 : Math.abs(MathArrays.linearCombination(parts, factors) - sum(exact)) / scale;
    }

    private double size(int from, int to, int q) {
        return IntStream.range(from, to)
                .mapToDouble(block -> Math.abs(sum(exact.exchanges[block][q])))
                .sum();
    }

    private static double[] overZone(NodeParts parts, int from, int to, int q) {
        double[] total = new double[parts.fluxes[0].length];
        IntStream.range(from, to).forEach(block -> RowSums.add(1, parts.exchanges[block][q], total));
        return total;
    }

    private static double[] sums(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(TrainingSample::sum).toArray();
    }

    private static double gross(double[] values) {
        return Arrays.stream(values).map(Math::abs).sum();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
