package org.corad.kinetics.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.internal.MergedLevels;
import org.corad.core.internal.OctaveTable;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Polynomials;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.jspecify.annotations.Nullable;

/** The populations of {@link MergedLevels}, from tables in the ratio of each group's two species. Threads may share it. */
final class MergedPopulations {
    /** Ratios from 2^-192 to 2^192 are tabulated. Beyond, only the two levels at that end of the group hold atoms. */
    private static final int OCTAVES = 192;

    private static final double LEAST_RATIO = Math.scalb(1.0, -OCTAVES);
    private static final double MOST_RATIO = Math.nextDown(1 / LEAST_RATIO);

    /** Near rounding, so that a group in equilibrium has its levels in equilibrium. */
    private static final double TOLERANCE = 5e-13;

    private final KineticModel model;
    private final MergedLevels merged;

    /** By group that has merged levels: its first species, those levels, and their fractions of its atoms. */
    private final int[] species;

    private final int[][] levels;
    private final double[][] fixed;
    private final @Nullable OctaveTable[] tables;

    MergedPopulations(KineticModel model, MergedLevels merged, List<LevelGroup> groupsByLevel) {
        this.model = model;
        this.merged = merged;
        List<LevelGroup> groups = groupsByLevel.stream().distinct().toList();
        species = groups.stream().mapToInt(LevelGroup::firstSpecies).toArray();
        levels = groups.stream()
                .map(group -> IntStream.range(0, groupsByLevel.size())
                        .filter(level -> groupsByLevel.get(level).equals(group))
                        .toArray())
                .toArray(int[][]::new);
        fixed = new double[species.length][0];
        tables = new OctaveTable[species.length];
        for (int g = 0; g < species.length; g++) {
            int group = g;
            if (groups.get(g).hasTemperature()) {
                tables[g] = OctaveTable.ofSeptics(OCTAVES, TOLERANCE, true, ratio -> fractions(group, ratio));
            } else {
                fixed[g] = fractions(g, 0);
            }
        }
    }

    private double[] fractions(int group, double ratio) {
        double[] state = new double[model.layout().size()];
        state[species[group]] = 1 / (1 + ratio);
        state[species[group] + 1] = ratio / (1 + ratio);
        double[] populations = model.populations(state);
        double[] fractions = new double[levels[group].length];
        Arrays.setAll(fractions, m -> merged.population(levels[group][m], populations));
        return fractions;
    }

    /** Writes each population and, if they are wanted, its derivatives by the two species of its group. */
    void spread(double[] state, double[] populations, boolean withSlopes, double[] perLow, double[] perHigh) {
        for (int g = 0; g < species.length; g++) {
            int[] own = levels[g];
            double low = state[species[g]];
            OctaveTable table = tables[g];
            if (table == null) {
                for (int m = 0; m < own.length; m++) {
                    perLow[own[m]] = fixed[g][m];
                    populations[own[m]] = low * fixed[g][m];
                }
                continue;
            }
            double high = state[species[g] + 1];
            double ratio = low == 0 && high == 0 ? 1 : high / low;
            boolean isInside = ratio >= LEAST_RATIO && ratio <= MOST_RATIO;
            ratio = isInside ? ratio : Math.abs(low) >= Math.abs(high) ? LEAST_RATIO : MOST_RATIO;
            Piece piece = table.piece(ratio);
            double x = piece.place(ratio);
            for (int m = 0; m < own.length; m++) {
                double fraction = Polynomials.septic(piece.coefficients, 8 * m, x);
                populations[own[m]] = (low + high) * fraction;
                if (withSlopes || !isInside) {
                    double slope = Polynomials.septicSlope(piece.coefficients, 8 * m, x) * piece.perWidth * (1 + ratio);
                    perLow[own[m]] = fraction - slope * ratio;
                    perHigh[own[m]] = fraction + slope;
                }
                if (!isInside) {
                    populations[own[m]] = low * perLow[own[m]] + high * perHigh[own[m]];
                }
            }
        }
    }
}
