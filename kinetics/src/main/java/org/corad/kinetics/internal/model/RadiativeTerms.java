package org.corad.kinetics.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.ContinuumRates;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.StateLayout;
import org.jspecify.annotations.Nullable;

/** What light adds to the sources of every level. Arrays hold one species a level. One thread owns it. */
public final class RadiativeTerms {
    private final StateLayout layout;
    private final double[] bindings;
    private final double[] column;
    private final ContinuumRates continuum;
    private final double[] slopeColumn;

    // The lines of the last light, in arrays. A light may hold any of the atom's, and a user's light some twice.
    private List<Line> lines = List.of();
    private int[] lowers;
    private int[] uppers;
    private double[] energies;

    private Atom atom;
    private @Nullable RadiativeRates continuumLight;
    private double continuumTemperature;

    /** Makes scratch for one atom. */
    public RadiativeTerms(Atom atom) {
        this.atom = atom;
        layout = new StateLayout(atom.levelCount());
        bindings = IntStream.range(0, atom.levelCount())
                .mapToDouble(atom::bindingEnergy)
                .toArray();
        continuum = new ContinuumRates(atom);
        column = new double[layout.size()];
        slopeColumn = new double[layout.size()];
        lowers = new int[atom.lines().size()];
        uppers = new int[lowers.length];
        energies = new double[lowers.length];
    }

    /** Returns the light if it was made for this atom. */
    public static RadiativeRates requireFor(Atom atom, RadiativeRates light) {
        if (!light.atom().equals(atom)) {
            throw new IllegalArgumentException("the light is for " + light.atom() + " but the model needs " + atom);
        }
        return light;
    }

    /** Returns whether a light does nothing, as {@link RadiativeRates#none}. */
    public static boolean isDark(RadiativeRates light) {
        if (!light.lines().isEmpty()) {
            return false;
        }
        var rates = new ContinuumRates(light.atom());
        light.continuum(1e4, rates);
        return rates.freeFreeCooling() == 0
                && IntStream.range(0, light.atom().levelCount())
                        .allMatch(level -> light.photoionization(level) == 0
                                && light.photoheating(level) == 0
                                && rates.recombination(level) == 0
                                && rates.recombinationCooling(level) == 0);
    }

    /** Adds the radiative sources. */
    public void addSources(double[] state, RadiativeRates light, double[] sources) {
        prepare(light, state[layout.electronTemperature()]);
        addOfAtoms(state, light, sources);
        addOfPairs(state[layout.ions()] * state[layout.electrons()], false, sources);
    }

    /** Adds the sources that are proportional to the populations: lines and photo-ionization. */
    public void addOfAtoms(double[] populations, RadiativeRates light, double[] sources) {
        double absorbed = 0;
        int count = readLines(light);
        // Lines come in runs with one lower level, whose loss is summed apart so that no line waits for the last.
        for (int k = 0; k < count; ) {
            int lower = lowers[k];
            double loss = 0;
            do {
                double net = light.upward(k) * populations[lower] - light.downward(k) * populations[uppers[k]];
                loss += net;
                sources[uppers[k]] += net;
                absorbed += net * energies[k];
                k++;
            } while (k < count && lowers[k] == lower);
            sources[lower] -= loss;
        }
        double ionization = 0;
        double heating = 0;
        for (int level = 0; level < bindings.length; level++) {
            double rate = light.photoionization(level) * populations[level];
            sources[level] -= rate;
            ionization += rate;
            absorbed += rate * bindings[level];
            heating += light.photoheating(level) * populations[level];
        }
        addTotals(ionization, heating, absorbed, sources);
    }

    /**
     * Adds a factor times the sources per pair of electron and ion, or times their slopes in temperature, in the light
     * and at the temperature of the last call to {@link #addSources}.
     */
    public void addOfPairs(double factor, boolean ofSlopes, double[] sources) {
        double captures = 0;
        double emitted = 0;
        double cooling = ofSlopes ? continuum.freeFreeCoolingSlope() : continuum.freeFreeCooling();
        for (int level = 0; level < bindings.length; level++) {
            double rate = factor * (ofSlopes ? continuum.recombinationSlope(level) : continuum.recombination(level));
            sources[level] += rate;
            captures += rate;
            emitted += rate * bindings[level];
            cooling += ofSlopes ? continuum.recombinationCoolingSlope(level) : continuum.recombinationCooling(level);
        }
        addTotals(-captures, -factor * cooling, -emitted, sources);
    }

    /** Adds the derivatives of the sources that {@link #addSources} has just added. */
    public void addJacobian(double[] state, RadiativeRates light, double[] jacobian) {
        addAtomColumns(light, jacobian);
        addPairColumns(state, jacobian);
    }

    void addAtomColumns(RadiativeRates light, double[] jacobian) {
        int size = layout.size();
        int totalRow = layout.totalEnergy() * size;
        int count = readLines(light);
        for (int k = 0; k < count; k++) {
            int lower = lowers[k];
            int upper = uppers[k];
            double up = light.upward(k);
            double down = light.downward(k);
            jacobian[lower * size + lower] -= up;
            jacobian[upper * size + lower] += up;
            jacobian[lower * size + upper] += down;
            jacobian[upper * size + upper] -= down;
            jacobian[totalRow + lower] += up * energies[k];
            jacobian[totalRow + upper] -= down * energies[k];
        }
        for (int level = 0; level < bindings.length; level++) {
            double rate = light.photoionization(level);
            jacobian[level * size + level] -= rate;
            jacobian[layout.ions() * size + level] += rate;
            jacobian[layout.electrons() * size + level] += rate;
            jacobian[layout.electronEnergy() * size + level] += light.photoheating(level);
            jacobian[totalRow + level] += light.photoheating(level) + rate * bindings[level];
        }
    }

    private void addPairColumns(double[] state, double[] jacobian) {
        int size = layout.size();
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        Arrays.fill(column, 0);
        Arrays.fill(slopeColumn, 0);
        addOfPairs(1, false, column);
        addOfPairs(ions * electrons, true, slopeColumn);
        for (int row = 0; row < size; row++) {
            jacobian[row * size + layout.ions()] += electrons * column[row];
            jacobian[row * size + layout.electrons()] += ions * column[row];
            jacobian[row * size + layout.electronTemperature()] += slopeColumn[row];
        }
    }

    /** Returns their number. */
    @SuppressWarnings("ReferenceEquality") // the list is immutable, and comparing it would cost as much as reading it
    private int readLines(RadiativeRates light) {
        if (light.lines() != lines) {
            lines = light.lines();
            if (lines.size() > lowers.length) {
                lowers = new int[lines.size()];
                uppers = new int[lines.size()];
                energies = new double[lines.size()];
            }
            for (int k = 0; k < lines.size(); k++) {
                Line line = lines.get(k);
                lowers[k] = line.lower();
                uppers[k] = line.upper();
                energies[k] = line.energy();
            }
        }
        return lines.size();
    }

    /** The whole gas gains the electrons' heat, and the energy that is stored in excitation and ionization. */
    private void addTotals(double ionization, double heating, double stored, double[] sources) {
        sources[layout.ions()] += ionization;
        sources[layout.electrons()] += ionization;
        sources[layout.electronEnergy()] += heating;
        sources[layout.totalEnergy()] += stored + heating;
    }

    @SuppressWarnings("ReferenceEquality") // comparing two atoms line by line is slow, so it is done once
    private void prepare(RadiativeRates light, double temperature) {
        if (light.atom() != atom) {
            atom = requireFor(atom, light).atom();
        }
        if (light != continuumLight || temperature != continuumTemperature) {
            light.continuum(temperature, continuum);
            continuumLight = light instanceof MutableRadiativeRates ? null : light;
            continuumTemperature = temperature;
        }
    }
}
