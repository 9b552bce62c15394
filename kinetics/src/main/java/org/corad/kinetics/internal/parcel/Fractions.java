package org.corad.kinetics.internal.parcel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.corad.core.internal.SpeciesTable;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/**
 * The composition of a {@link Parcel}: for each species, the fraction of all nuclei that it holds. An ion counts only
 * with its electrons. Each element's largest fraction is left out of the unknowns and follows from the rest, so nuclei
 * and charge are conserved by construction, and no step is so long that its matrix turns singular.
 */
final class Fractions {
    /** A smaller fraction of electrons counts as none, since the error allowed in it would underflow. */
    static final double FEWEST_ELECTRONS = 1e-200;

    /** The number of unknowns. */
    final int count;

    /** By species, as of the last {@link #read}. */
    final double[] values;

    /** By unknown: its species, and the one that its element leaves out. */
    final int[] speciesOf;

    final int[] omittedFor;

    /** By unknown: the end of the run after it that holds the next bound species of its element, none of them empty. */
    final int[] runEnds;

    /** By species: whether it stays empty, since its element is absent or nothing can ionize it. */
    final boolean[] empty;

    /** The species, counted by their nuclei. */
    final SpeciesTable table;

    private final MixtureSpecies species;
    private final StateLayout layout;

    // By element. Spare ions are those that a host has given without their electrons.
    private final int[] lastIons;
    private final int[] omitted;
    private final double[] totals;
    private final double[] spareTotals;

    /** By species. */
    private final double[] spareIons;

    private double spareElectrons;
    private boolean canIonize;

    Fractions(MixtureSpecies species) {
        this.species = species;
        layout = species.layout;
        int elements = species.chains.size();
        table = species.select(IntStream.range(0, species.count).toArray(), SpeciesTable.Kind::nuclei);
        lastIons = Arrays.stream(species.ions)
                .filter(s -> species.kind(s).atom() == null)
                .boxed()
                .sorted(Comparator.comparingInt(s -> species.elements[s]))
                .mapToInt(s -> s)
                .toArray();
        count = species.count - elements;
        values = new double[species.count];
        empty = new boolean[species.count];

        speciesOf = new int[count];
        omittedFor = new int[count];
        runEnds = new int[count];
        omitted = new int[elements];
        totals = new double[elements];
        spareTotals = new double[elements];
        spareIons = new double[species.count];
    }

    /**
     * Takes the fractions of a state and writes their unknowns.
     *
     * @param density of all nuclei
     * @param canIonize whether there are electrons, or anything else that ionizes
     */
    void start(double[] state, double density, boolean canIonize, double[] unknowns) {
        this.canIonize = canIonize;
        double perParticle = 1 / density;
        double ions = species.charge(state);
        double electrons = state[layout.electrons()];
        double paired = electrons >= ions ? 1 : electrons / ions;
        boolean none = electrons / density < FEWEST_ELECTRONS;
        spareElectrons = none ? 0 : Math.max(0, electrons - ions) * perParticle;
        for (int s = 0; s < values.length; s++) {
            values[s] = species.nuclei[s] * state[s] * perParticle;
        }
        Arrays.fill(totals, 0);
        Arrays.fill(spareTotals, 0);
        for (int ion : species.ions) {
            spareIons[ion] = values[ion] * (1 - paired);
            spareTotals[species.elements[ion]] += spareIons[ion];
            values[ion] *= none ? 0 : paired;
        }
        for (int s = 0; s < values.length; s++) {
            totals[species.elements[s]] += values[s];
        }
        for (int s = 0; s < values.length; s++) {
            empty[s] = total(s) == 0 || (!canIonize && isLastIon(s));
        }
        omitLargest(unknowns);
    }

    /** The fraction of all nuclei that are those of a species' element. */
    double total(int s) {
        return totals[species.elements[s]] + spareTotals[species.elements[s]];
    }

    private boolean isLastIon(int s) {
        return lastIons[species.elements[s]] == s;
    }

    /** The least value of a species. A spare ion may recombine with another ion's electron. */
    double least(int s) {
        return species.ions.length > 1 ? 0 - spareIons[s] : 0;
    }

    /** Fills {@link #values}. */
    void read(double[] unknowns) {
        for (int e = 0; e < totals.length; e++) {
            values[omitted[e]] = totals[e];
        }
        for (int k = 0; k < count; ) {
            int rest = omittedFor[k];
            double left = values[rest];
            for (; k < count && omittedFor[k] == rest; k++) {
                int s = speciesOf[k];
                double value = empty[s] ? 0 : unknowns[k];
                values[s] = value;
                left -= value;
            }
            values[rest] = left;
        }
    }

    double electrons() {
        return canIonize ? species.charge(values) + spareElectrons : 0;
    }

    /** Writes the densities of a state, from that of all nuclei. */
    void write(double density, double[] state) {
        for (int s = 0; s < values.length; s++) {
            state[s] = density * (values[s] + spareIons[s]) * table.particles[s];
        }
        state[layout.electrons()] = density * Math.max(0, electrons());
    }

    /** Whether no fraction that is left out is negative. */
    boolean addUp() {
        for (int s : omitted) {
            if (!(values[s] >= least(s))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a fraction that is left out has become too small to be found by subtraction. */
    boolean hasLostDigits() {
        for (int s = 0; s < values.length; s++) {
            if (values[omitted[species.elements[s]]] < 0.1 * values[s]) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether there were any. */
    boolean dropNegatives(double[] unknowns) {
        boolean any = false;
        for (int k = 0; k < count; k++) {
            if (unknowns[k] < 0 && unknowns[k] < least(speciesOf[k])) {
                unknowns[k] = least(speciesOf[k]);
                any = true;
            }
        }
        return any;
    }

    /**
     * Leaves out what is now largest in {@link #values}, and writes the unknowns of the rest. The last ion takes the free
     * place: eliminated after the excited levels, it loses the digits that very long steps in trapped light need.
     */
    void omitLargest(double[] unknowns) {
        System.arraycopy(lastIons, 0, omitted, 0, omitted.length);
        for (int s = 0; s < values.length; s++) {
            int e = species.elements[s];
            omitted[e] = values[s] > values[omitted[e]] || (values[s] == values[omitted[e]] && s < omitted[e])
                    ? s
                    : omitted[e];
        }
        for (int s = 0, k = 0; s < values.length; s++) {
            int rest = omitted[species.elements[s]];
            if (!isLastIon(s)) {
                speciesOf[k] = s == rest ? lastIons[species.elements[s]] : s;
                omittedFor[k] = rest;
                unknowns[k] = values[speciesOf[k]];
                k++;
            }
        }
        for (int k = count - 1; k >= 0; k--) {
            int next = speciesOf[k] + 1;
            boolean continues = k + 1 < count
                    && speciesOf[k + 1] == next
                    && omittedFor[k + 1] == omittedFor[k]
                    && !(empty[next] || species.nuclei[next] > 1 || species.charges[next] > 0);
            runEnds[k] = continues ? runEnds[k + 1] : k + 1;
        }
    }
}
