package org.corad.radiation.internal.kernel;

import java.util.List;

/** Some ranges of a row's wavelengths, which are solved side by side in a shorter row. */
public final class Columns {
    /**
     * Neighbouring nodes.
     *
     * @param first the first node
     * @param end one past the last
     */
    public record Range(int first, int end) {
        int size() {
            return end - first;
        }
    }

    final List<Range> ranges;

    /** The length of the short row, in whole vectors. */
    final int lanes;

    Columns(List<Range> ranges) {
        this.ranges = List.copyOf(ranges);
        int count = ranges.stream().mapToInt(Range::size).sum();
        lanes = Math.max(1, (count + FormalSolver.LANES - 1) / FormalSolver.LANES) * FormalSolver.LANES;
    }

    void gather(double[] row, double[] packed) {
        for (int r = 0, at = 0; r < ranges.size(); at += ranges.get(r++).size()) {
            System.arraycopy(
                    row, ranges.get(r).first(), packed, at, ranges.get(r).size());
        }
    }

    void scatter(double[] packed, double[] row) {
        for (int r = 0, at = 0; r < ranges.size(); at += ranges.get(r++).size()) {
            System.arraycopy(
                    packed, at, row, ranges.get(r).first(), ranges.get(r).size());
        }
    }
}
