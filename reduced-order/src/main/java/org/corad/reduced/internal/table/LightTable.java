package org.corad.reduced.internal.table;

import static org.corad.kinetics.internal.model.LaneSources.LANES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.internal.OctaveTable;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Polynomials;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.model.RadiativeTerms;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;
import org.jspecify.annotations.Nullable;

/**
 * A fixed light folded into a partition: the sources per atom of each group, which depend at most on the ratio of its
 * two species, and those per pair of electron and ion, which depend on the electron temperature. Threads may share it.
 */
public final class LightTable {
    /** Where no electrons are present, any temperature gives the same sources. */
    private static final double ANY_TEMPERATURE = 1e4;

    /** Ratios and temperatures from 2^-192 to 2^192 are tabulated. */
    private static final int OCTAVES = 192;

    /** A piece that misses a source at its centre by more than this fraction of its size is split. */
    private static final double TOLERANCE = 1e-9;

    private final Partition partition;
    private final RadiativeRates light;
    private final StateLayout layout;

    // The sources per atom of the groups without a temperature, less the zeros.
    private final int[] plainSpecies;
    private final int[] plainRows;
    private final double[] plainRates;

    private final int[] lowSpecies;
    private final OctaveTable[] perThermalAtom;
    private final OctaveTable perPair;

    public LightTable(Partition partition, RadiativeRates light) {
        this.partition = partition;
        this.light = light;
        layout = partition.layout;
        Distribution[] plain = Arrays.stream(partition.distributions)
                .filter(group -> !group.hasTemperature)
                .toArray(Distribution[]::new);
        int size = layout.size();
        double[][] rates = Arrays.stream(plain).map(group -> perAtom(group, 0)).toArray(double[][]::new);
        int[] entries = IntStream.range(0, plain.length * size)
                .filter(k -> rates[k / size][k % size] != 0)
                .toArray();
        plainSpecies = Arrays.stream(entries).map(k -> plain[k / size].species).toArray();
        plainRows = Arrays.stream(entries).map(k -> k % size).toArray();
        plainRates = Arrays.stream(entries)
                .mapToDouble(k -> rates[k / size][k % size])
                .toArray();
        lowSpecies = Arrays.stream(partition.thermal).mapToInt(g -> g.species).toArray();
        perThermalAtom = Arrays.stream(partition.thermal)
                .map(group -> tabulate(ratio -> perAtom(group, ratio)))
                .toArray(OctaveTable[]::new);
        perPair = tabulate(temperature -> moments(new double[0], 1, temperature));
    }

    /**
     * Adds the sources, and any Jacobian. Returns false, having added nothing, if the state is outside the table.
     *
     * @param pieces scratch, one for each group with a temperature
     */
    boolean add(double[] state, Piece[] pieces, double[] sources, double @Nullable [] jacobian) {
        double temperature = state[layout.electronTemperature()];
        Piece captures = perPair.piece(temperature);
        boolean isInside = captures.isTabulated();
        for (int group = 0; group < lowSpecies.length; group++) {
            pieces[group] = perThermalAtom[group].piece(ratio(state, lowSpecies[group]));
            isInside &= pieces[group].isTabulated();
        }
        if (!isInside) {
            return false;
        }
        double pairs = state[layout.ions()] * state[layout.electrons()];
        addScaled(pairs, captures, temperature, sources);
        for (int group = 0; group < lowSpecies.length; group++) {
            int low = lowSpecies[group];
            addScaled(state[low] + state[low + 1], pieces[group], ratio(state, low), sources);
        }
        for (int k = 0; k < plainRates.length; k++) {
            sources[plainRows[k]] += plainRates[k] * state[plainSpecies[k]];
        }
        sources[layout.electrons()] = sources[layout.ions()];
        if (jacobian != null) {
            differentiate(state, captures, pieces, jacobian);
        }
        return true;
    }

    /** The twin of the sources in {@link #add}, with states as lanes. One thread owns it. */
    final class Lanes {
        private final double[][] septics = new double[LANES][];
        private final double[] places = new double[LANES];
        private final double[] densities = new double[LANES];

        /** Adds the sources, or returns false if a state is outside the table. */
        boolean add(double[][] states, int count, double[][] sources) {
            double[] ions = states[layout.ions()];
            double[] electrons = states[layout.electrons()];
            System.arraycopy(states[layout.electronTemperature()], 0, places, 0, count);
            for (int lane = 0; lane < count; lane++) {
                densities[lane] = ions[lane] * electrons[lane];
            }
            boolean isInside = addScaled(perPair, count, sources);
            for (int group = 0; group < lowSpecies.length && isInside; group++) {
                double[] low = states[lowSpecies[group]];
                double[] high = states[lowSpecies[group] + 1];
                for (int lane = 0; lane < count; lane++) {
                    densities[lane] = low[lane] + high[lane];
                    places[lane] = Superlevels.ratio(low[lane], high[lane]);
                }
                isInside = addScaled(perThermalAtom[group], count, sources);
            }
            for (int k = 0; k < plainRates.length; k++) {
                addMultiple(plainRates[k], states[plainSpecies[k]], count, sources[plainRows[k]]);
            }
            System.arraycopy(sources[layout.ions()], 0, sources[layout.electrons()], 0, count);
            return isInside;
        }

        private void addMultiple(double rate, double[] atoms, int count, double[] out) {
            for (int lane = 0; lane < count; lane++) {
                out[lane] += rate * atoms[lane];
            }
        }

        /** Starts with the table's arguments in {@link #places}. */
        private boolean addScaled(OctaveTable table, int count, double[][] sources) {
            for (int lane = 0; lane < count; lane++) {
                Piece piece = table.piece(places[lane]);
                if (!piece.isTabulated()) {
                    return false;
                }
                septics[lane] = piece.coefficients;
                places[lane] = piece.place(places[lane]);
            }
            for (int row = 0; row < sources.length; row++) {
                if (row != layout.electrons()) {
                    addRow(row, count, sources[row]);
                }
            }
            return true;
        }

        private void addRow(int row, int count, double[] out) {
            for (int lane = 0; lane < count; lane++) {
                if (!isZero(septics[lane], row)) {
                    out[lane] += densities[lane] * Polynomials.septic(septics[lane], 8 * row, places[lane]);
                }
            }
        }
    }

    private static void addScaled(double density, Piece piece, double argument, double[] sources) {
        double x = piece.place(argument);
        double[] septics = piece.coefficients;
        for (int row = 0; row < sources.length; row++) {
            if (!isZero(septics, row)) {
                sources[row] += density * Polynomials.septic(septics, 8 * row, x);
            }
        }
    }

    /** Many rows are: the electrons', and all absorption in a thin gas. */
    private static boolean isZero(double[] septics, int row) {
        return septics[8 * row] == 0 && septics[8 * row + 1] == 0;
    }

    private void differentiate(double[] state, Piece captures, Piece[] pieces, double[] jacobian) {
        int size = layout.size();
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        double x = captures.place(state[layout.electronTemperature()]);
        for (int row = 0; row < size; row++) {
            double value = Polynomials.septic(captures.coefficients, 8 * row, x);
            double slope = Polynomials.septicSlope(captures.coefficients, 8 * row, x) * captures.perWidth;
            jacobian[row * size + layout.ions()] += electrons * value;
            jacobian[row * size + layout.electrons()] += ions * value;
            jacobian[row * size + layout.electronTemperature()] += ions * electrons * slope;
        }
        for (int group = 0; group < lowSpecies.length; group++) {
            differentiateThermal(lowSpecies[group], pieces[group], ratio(state, lowSpecies[group]), jacobian);
        }
        for (int k = 0; k < plainRates.length; k++) {
            jacobian[plainRows[k] * size + plainSpecies[k]] += plainRates[k];
        }
        System.arraycopy(jacobian, layout.ions() * size, jacobian, layout.electrons() * size, size);
    }

    private void differentiateThermal(int low, Piece piece, double ratio, double[] jacobian) {
        int size = layout.size();
        double x = piece.place(ratio);
        for (int row = 0; row < size; row++) {
            double value = Polynomials.septic(piece.coefficients, 8 * row, x);
            double slope = Polynomials.septicSlope(piece.coefficients, 8 * row, x) * piece.perWidth * (1 + ratio);
            jacobian[row * size + low] += value - slope * ratio;
            jacobian[row * size + low + 1] += value + slope;
        }
    }

    private static double ratio(double[] state, int low) {
        return Superlevels.ratio(state[low], state[low + 1]);
    }

    private static OctaveTable tabulate(DoubleFunction<double[]> sources) {
        return OctaveTable.ofSeptics(OCTAVES, TOLERANCE, false, sources);
    }

    private double[] perAtom(Distribution group, double ratio) {
        double[] fractions = group.newFractions();
        group.spread(1 / (1 + ratio), ratio / (1 + ratio), fractions, group.newFractions(), group.newFractions());
        return moments(fractions, 0, ANY_TEMPERATURE);
    }

    /** The radiative sources of the first populations, among so many electrons and as many ions. */
    private double[] moments(double[] populations, double electrons, double temperature) {
        var full = new StateLayout(partition.atom.levelCount());
        double[] state = Arrays.copyOf(populations, full.size());
        state[full.ions()] = electrons;
        state[full.electrons()] = electrons;
        state[full.electronTemperature()] = temperature;
        double[] byLevel = new double[full.size()];
        new RadiativeTerms(partition.atom).addSources(state, light, byLevel);
        double[] moments = new double[layout.size()];
        partition.projectSources(byLevel, moments);
        moments[layout.electrons()] = 0; // copied from the ions when all is summed

        return moments;
    }
}
