package org.corad.kinetics.internal.kernel;

/**
 * Where each pair of levels stands in an array. A vector holds neighbouring lower levels with one distance to their
 * upper ones, so both ends of its fluxes are contiguous and no sum runs across its lanes. Immutable.
 */
public final class Pairs {
    /** Lower levels come in blocks of this many, each with all its distances. Pairs past the last level hold 0. */
    public static final int BLOCK = 8;

    public final int levels;
    private final int reach;
    private final int[] starts;

    /** Holds the pairs whose indices differ by no more than the reach. */
    public Pairs(int levels, int reach) {
        this.levels = levels;
        this.reach = reach;
        starts = new int[(levels + BLOCK - 1) / BLOCK + 1];
        for (int block = 1; block < starts.length; block++) {
            starts[block] = starts[block - 1] + BLOCK * distances((block - 1) * BLOCK);
        }
    }

    public int size() {
        return starts[starts.length - 1];
    }

    /** The length of an array by level that a vector may overrun. */
    public int paddedLevels() {
        return starts.length * BLOCK;
    }

    /** Whether the scratch that vectors need stays in a processor's cache. Otherwise the plain loops are as fast. */
    boolean isSmall() {
        return (distances(0) + 1) * paddedLevels() <= 20_000;
    }

    /** The length of the scratch for {@link LevelKernel#gains}: an array by level for each distance. */
    public int scratchLength() {
        return isSmall() ? (distances(0) + 1) * paddedLevels() : 0;
    }

    /** The number of upper levels that a lower one has. */
    public int distances(int lower) {
        return Math.min(reach, levels - 1 - lower);
    }

    /** The index of a level's pair with the next. Each further upper level is {@link #BLOCK} on. */
    public int first(int lower) {
        return starts[lower / BLOCK] + lower % BLOCK;
    }

    public int index(int lower, int upper) {
        return first(lower) + BLOCK * (upper - lower - 1);
    }
}
