package org.corad.reduced;

import java.util.Arrays;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.RadiativeTerms;
import org.jspecify.annotations.Nullable;

/**
 * A fixed light folded into a partition: the sources per atom of each group, which depend at most on the ratio of its
 * two species, and those per pair of electron and ion, which depend on the electron temperature. Threads may share it.
 */
final class LightTable {
    /** Where no electrons are present, any temperature gives the same sources. */
    private static final double ANY_TEMPERATURE = 1e4;

    private final Partition partition;
    private final RadiativeRates light;
    private final StateLayout layout;
    private final int[] plainSpecies;
    private final double[][] perPlainAtom;
    private final int[] lowSpecies;
    private final OctaveTable[] perThermalAtom;
    private final OctaveTable perPair;

    LightTable(Partition partition, RadiativeRates light) {
        this.partition = partition;
        this.light = light;
        layout = partition.layout;
        Distribution[] plain = Arrays.stream(partition.distributions)
                .filter(group -> !group.hasTemperature)
                .toArray(Distribution[]::new);
        plainSpecies = Arrays.stream(plain).mapToInt(group -> group.species).toArray();
        perPlainAtom = Arrays.stream(plain).map(group -> perAtom(group, 0)).toArray(double[][]::new);
        lowSpecies = Arrays.stream(partition.thermal).mapToInt(g -> g.species).toArray();
        perThermalAtom = Arrays.stream(partition.thermal)
                .map(group -> new OctaveTable(ratio -> perAtom(group, ratio)))
                .toArray(OctaveTable[]::new);
        perPair = new OctaveTable(temperature -> moments(new double[0], 1, temperature));
    }

    /** Adds the sources, and any Jacobian. Returns false, having added nothing, if the state is outside the table. */
    boolean add(double[] state, double[] sources, double @Nullable [] jacobian) {
        Piece captures = perPair.piece(state[layout.electronTemperature()]);
        if (!captures.isTabulated()) {
            return false;
        }
        for (int group = 0; group < lowSpecies.length; group++) {
            if (!perThermalAtom[group].piece(ratio(state, lowSpecies[group])).isTabulated()) {
                return false;
            }
        }
        addPairs(captures, state, sources, jacobian);
        for (int group = 0; group < lowSpecies.length; group++) {
            addThermal(group, state, sources, jacobian);
        }
        for (int k = 0; k < plainSpecies.length; k++) {
            double[] perAtom = perPlainAtom[k];
            double atoms = state[plainSpecies[k]];
            for (int row = 0; row < perAtom.length; row++) {
                sources[row] += atoms * perAtom[row];
            }
            for (int row = 0; jacobian != null && row < perAtom.length; row++) {
                jacobian[row * perAtom.length + plainSpecies[k]] += perAtom[row];
            }
        }
        return true;
    }

    private void addPairs(Piece piece, double[] state, double[] sources, double @Nullable [] jacobian) {
        int size = layout.size();
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        double x = piece.place(state[layout.electronTemperature()]);
        for (int row = 0; row < size; row++) {
            double value = Polynomials.septic(piece.coefficients, 8 * row, x);
            sources[row] += ions * electrons * value;
            if (jacobian != null) {
                jacobian[row * size + layout.ions()] += electrons * value;
                jacobian[row * size + layout.electrons()] += ions * value;
                jacobian[row * size + layout.electronTemperature()] +=
                        ions * electrons * Polynomials.septicSlope(piece.coefficients, 8 * row, x) * piece.perWidth;
            }
        }
    }

    private void addThermal(int group, double[] state, double[] sources, double @Nullable [] jacobian) {
        int size = layout.size();
        int low = lowSpecies[group];
        double ratio = ratio(state, low);
        Piece piece = perThermalAtom[group].piece(ratio);
        double x = piece.place(ratio);
        double atoms = state[low] + state[low + 1];
        for (int row = 0; row < size; row++) {
            double value = Polynomials.septic(piece.coefficients, 8 * row, x);
            sources[row] += atoms * value;
            if (jacobian != null) {
                double slope = Polynomials.septicSlope(piece.coefficients, 8 * row, x) * piece.perWidth * (1 + ratio);
                jacobian[row * size + low] += value - slope * ratio;
                jacobian[row * size + low + 1] += value + slope;
            }
        }
    }

    private static double ratio(double[] state, int low) {
        return state[low] == 0 && state[low + 1] == 0 ? 1 : state[low + 1] / state[low];
    }

    private double[] perAtom(Distribution group, double ratio) {
        double[] shares = group.newShares();
        group.spread(1 / (1 + ratio), ratio / (1 + ratio), shares, group.newShares(), group.newShares());
        return moments(shares, 0, ANY_TEMPERATURE);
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
        return moments;
    }
}
