package org.corad.kinetics.internal;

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
    }

    /** Returns the light if it was made for this atom. */
    public static RadiativeRates requireFor(Atom atom, RadiativeRates light) {
        if (!light.atom().equals(atom)) {
            throw new IllegalArgumentException("the light is for " + light.atom() + " but the model needs " + atom);
        }
        return light;
    }

    /** Adds the radiative sources. */
    public void addSources(double[] state, RadiativeRates light, double[] sources) {
        prepare(light, state[layout.electronTemperature()]);
        addOfAtoms(state, light, sources);
        addOfPairs(state[layout.ions()] * state[layout.electrons()], 0, sources);
    }

    /** Adds the sources that are proportional to the populations: lines and photo-ionization. */
    public void addOfAtoms(double[] populations, RadiativeRates light, double[] sources) {
        double absorbed = 0;
        List<Line> lines = light.lines();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            double net = light.upward(k) * populations[line.lower()] - light.downward(k) * populations[line.upper()];
            sources[line.lower()] -= net;
            sources[line.upper()] += net;
            absorbed += net * line.energy();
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
     * Adds the sources per pair of electron and ion times one factor, and their slopes in temperature times another, in
     * the light and at the temperature of the last call to {@link #addSources}.
     */
    public void addOfPairs(double ofValues, double ofSlopes, double[] sources) {
        double captures = 0;
        double emitted = 0;
        double cooling = ofValues * continuum.freeFreeCooling() + ofSlopes * continuum.freeFreeCoolingSlope();
        for (int level = 0; level < bindings.length; level++) {
            double rate = ofValues * continuum.recombination(level) + ofSlopes * continuum.recombinationSlope(level);
            sources[level] += rate;
            captures += rate;
            emitted += rate * bindings[level];
            cooling += ofValues * continuum.recombinationCooling(level)
                    + ofSlopes * continuum.recombinationCoolingSlope(level);
        }
        addTotals(-captures, -cooling, -emitted, sources);
    }

    /** Adds the derivatives of the sources that {@link #addSources} has just added. */
    public void addJacobian(double[] state, RadiativeRates light, double[] jacobian) {
        int size = layout.size();
        int totalRow = layout.totalEnergy() * size;
        List<Line> lines = light.lines();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            int lower = line.lower();
            int upper = line.upper();
            double up = light.upward(k);
            double down = light.downward(k);
            jacobian[lower * size + lower] -= up;
            jacobian[upper * size + lower] += up;
            jacobian[lower * size + upper] += down;
            jacobian[upper * size + upper] -= down;
            jacobian[totalRow + lower] += up * line.energy();
            jacobian[totalRow + upper] -= down * line.energy();
        }
        for (int level = 0; level < bindings.length; level++) {
            double rate = light.photoionization(level);
            jacobian[level * size + level] -= rate;
            jacobian[layout.ions() * size + level] += rate;
            jacobian[layout.electrons() * size + level] += rate;
            jacobian[layout.electronEnergy() * size + level] += light.photoheating(level);
            jacobian[totalRow + level] += light.photoheating(level) + rate * bindings[level];
        }
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        addPairColumn(layout.ions(), electrons, 0, jacobian);
        addPairColumn(layout.electrons(), ions, 0, jacobian);
        addPairColumn(layout.electronTemperature(), 0, ions * electrons, jacobian);
    }

    private void addPairColumn(int variable, double ofValues, double ofSlopes, double[] jacobian) {
        Arrays.fill(column, 0);
        addOfPairs(ofValues, ofSlopes, column);
        for (int row = 0; row < column.length; row++) {
            jacobian[row * column.length + variable] += column[row];
        }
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
