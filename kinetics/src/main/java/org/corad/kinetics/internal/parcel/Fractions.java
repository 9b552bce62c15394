package org.corad.kinetics.internal.parcel;

import java.util.Arrays;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/**
 * The composition of a {@link Parcel}: for each species, the fraction of all nuclei that it holds. An ion counts only
 * with its electron. Each element's largest fraction is left out of the unknowns and follows from the rest, so nuclei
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

    private final MixtureSpecies species;
    private final StateLayout layout;
    private final double[] perNucleus;

    // By element. Spare ions are those that a host has given without their electrons.
    private final int[] omitted;
    private final double[] totals;
    private final double[] spareIons;
    private double spareElectrons;

    Fractions(MixtureSpecies species) {
        this.species = species;
        layout = species.layout;
        int elements = species.ions.length;
        count = species.count - elements;
        values = new double[species.count];
        empty = new boolean[species.count];
        perNucleus = Arrays.stream(species.nuclei).map(nuclei -> 1 / nuclei).toArray();
        speciesOf = new int[count];
        omittedFor = new int[count];
        runEnds = new int[count];
        omitted = new int[elements];
        totals = new double[elements];
        spareIons = new double[elements];
    }

    /**
     * Takes the fractions of a state and writes their unknowns.
     *
     * @param density of all nuclei
     * @param canIonize whether there are electrons, or anything else that ionizes
     */
    void start(double[] state, double density, boolean canIonize, double[] unknowns) {
        double perParticle = 1 / density;
        double ions = species.charge(state);
        double electrons = state[layout.electrons()];
        double paired = electrons >= ions ? 1 : electrons / ions;
        boolean none = electrons / density < FEWEST_ELECTRONS;
        spareElectrons = none ? 0 : Math.max(0, electrons - ions) * perParticle;
        for (int s = 0; s < values.length; s++) {
            values[s] = species.nuclei[s] * state[s] * perParticle;
        }
        for (int e = 0; e < totals.length; e++) {
            int ion = species.ions[e];
            spareIons[e] = values[ion] * (1 - paired);
            values[ion] *= none ? 0 : paired;
            totals[e] = 0;
        }
        for (int s = 0; s < values.length; s++) {
            totals[species.elements[s]] += values[s];
        }
        for (int s = 0; s < values.length; s++) {
            int e = species.elements[s];
            empty[s] = totals[e] + spareIons[e] == 0 || (!canIonize && species.ions[e] == s);
        }
        omitLargest(unknowns);
    }

    /** The fraction of all nuclei that are those of a species' element. */
    double total(int s) {
        return totals[species.elements[s]] + spareIons[species.elements[s]];
    }

    /** The least value of a species. In a mixture, a spare ion may recombine with another element's electron. */
    double least(int s) {
        return totals.length > 1 && species.isIon(s) ? -spareIons[species.elements[s]] : 0;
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
        return species.charge(values) + spareElectrons;
    }

    /** The molecules for each nucleus. */
    double molecules() {
        return species.molecule < 0 ? 0 : values[species.molecule] / 2;
    }

    /** Writes the densities of a state, from that of all nuclei. */
    void write(double density, double[] state) {
        for (int s = 0; s < values.length; s++) {
            state[s] = density * values[s] * perNucleus[s];
        }
        for (int e = 0; e < totals.length; e++) {
            state[species.ions[e]] = density * (values[species.ions[e]] + spareIons[e]);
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

    void dropNegatives(double[] unknowns) {
        for (int k = 0; k < count; k++) {
            unknowns[k] = Math.max(least(speciesOf[k]), unknowns[k]);
        }
    }

    /**
     * Leaves out what is now largest in {@link #values}, and writes the unknowns of the rest. The ion takes the free
     * place: eliminated after the excited levels, it loses the digits that very long steps in trapped light need.
     */
    void omitLargest(double[] unknowns) {
        System.arraycopy(species.firsts, 0, omitted, 0, omitted.length);
        for (int s = 0; s < values.length; s++) {
            int e = species.elements[s];
            omitted[e] = values[s] > values[omitted[e]] ? s : omitted[e];
        }
        for (int s = 0, k = 0; s < values.length; s++) {
            int rest = omitted[species.elements[s]];
            if (!species.isIon(s)) {
                speciesOf[k] = s == rest ? species.ions[species.elements[s]] : s;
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
                    && !(empty[next] || next == species.molecule || species.isIon(next));
            runEnds[k] = continues ? runEnds[k + 1] : k + 1;
        }
    }
}
