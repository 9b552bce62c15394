package org.corad.core.nist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the level at one end of a line. Names come first, because hydrogen has different levels whose energies agree to
 * ten digits. Indices count the atom's levels, and then the whole shells that were left out for their fine structure.
 */
final class LevelIndex {
    static final int NOT_LISTED = -1;

    /** Energies from different editions and units agree to this fraction of the ionization energy. */
    private static final double SAME_ENERGY = 1e-4;

    /** Beyond their digits, energies of one edition differ by this share, through the constants that convert them. */
    private static final double ROUNDING = 1e-6;

    /** A named level that lies further off than this fraction belongs to another atom. */
    private static final double CONTRADICTION = 1e-2;

    private static final int NEIGHBOURS = 24;

    /**
     * One end of a line. The weight is 0, and the energy in J is NaN, where the file does not give them.
     *
     * @param lastDigit what the energy's last digit is worth, in J
     * @param termWeight the weight of the whole term, where a list by multiplets names it; else 0
     */
    record End(Designation designation, int weight, double energy, double lastDigit, int termWeight) {}

    private final List<LevelRow> rows;
    private final int levelCount;
    private final double limit;
    private final List<Integer> byEnergy;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<Integer, List<Integer>> byShell = new HashMap<>();

    LevelIndex(List<LevelRow> levels, List<LevelRow> splitShells, double limit) {
        this.limit = limit;
        rows = Stream.concat(levels.stream(), splitShells.stream()).toList();
        levelCount = levels.size();
        byEnergy = IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> rows.get(k).energy()))
                .toList();
        for (int k : byEnergy) {
            Designation name = rows.get(k).designation();
            if (!name.isEmpty()) {
                byName.computeIfAbsent(name.key(), key -> new ArrayList<>()).add(k);
            }
            if (k < levelCount) {
                byShell.computeIfAbsent(name.outer().shell(), key -> new ArrayList<>())
                        .add(k);
            }
        }
    }

    LevelRow row(int index) {
        return rows.get(index);
    }

    boolean isSplitShell(int index) {
        return index >= levelCount;
    }

    /** The levels that stand in for a split shell. */
    List<Integer> parts(int index) {
        return byShell.getOrDefault(rows.get(index).designation().outer().shell(), List.of());
    }

    int find(End end, Export source) {
        boolean named = isNamed(end);
        boolean hasEnergy = !Double.isNaN(end.energy);
        List<Integer> pool =
                named ? byName.getOrDefault(end.designation.key(), List.of()) : hasEnergy ? byEnergy : List.of();
        List<Integer> fitting = around(pool, end.energy).stream()
                .filter(k -> end.weight == 0 || rows.get(k).weight() == end.weight)
                .filter(k -> named || distance(k, end) <= SAME_ENERGY)
                .filter(k -> mayBeOfTerm(k, end))
                .sorted(Comparator.comparingDouble(k -> distance(k, end)))
                .toList();
        if (fitting.isEmpty() || end.energy >= limit) {
            return NOT_LISTED;
        }
        int best = fitting.get(0);
        if (distance(best, end) > CONTRADICTION) {
            throw source.error(
                    source.line(),
                    "the energy of " + rows.get(best).label()
                            + " is not that in the file of levels; are both of one atom, and are their units right?");
        }
        if (fitting.size() > 1 && !(distance(fitting.get(1), end) > 10 * distance(best, end))) {
            throw source.error(
                    source.line(),
                    "the line could end on " + rows.get(best).label() + " or on "
                            + rows.get(fitting.get(1)).label()
                            + "; export the lines with their configurations, terms and J");
        }
        return best;
    }

    /** Whether a level that was found for an end has its name, or its energy to the digits of both files. */
    boolean isExact(int index, End end) {
        return isNamed(end)
                || distance(index, end)
                        <= ROUNDING + (end.lastDigit + rows.get(index).lastDigit()) / limit;
    }

    private boolean isNamed(End end) {
        return !end.designation.configuration().isEmpty() && !byName.isEmpty();
    }

    private boolean mayBeOfTerm(int index, End end) {
        Designation name = rows.get(index).designation();
        return end.termWeight == 0
                || name.isWholeShell()
                || name.wholeWeight() == 0
                || name.wholeWeight() == end.termWeight;
    }

    private double distance(int index, End end) {
        return Math.abs(rows.get(index).energy() - end.energy) / limit;
    }

    /** A few levels on both sides of an energy, so that a line costs the same however many levels there are. */
    private List<Integer> around(List<Integer> pool, double energy) {
        int low = 0;
        for (int high = pool.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (rows.get(pool.get(middle)).energy() < energy) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return pool.subList(Math.max(0, low - NEIGHBOURS), Math.min(pool.size(), low + NEIGHBOURS));
    }
}
