package org.corad.kinetics.internal;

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
        double absorbed = 0;
        List<Line> lines = light.lines();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            double net = light.upward(k) * state[line.lower()] - light.downward(k) * state[line.upper()];
            sources[line.lower()] -= net;
            sources[line.upper()] += net;
            absorbed += net * line.energy();
        }
        double pairs = state[layout.ions()] * state[layout.electrons()];
        double ionization = 0;
        double heating = -pairs * continuum.freeFreeCooling();
        for (int level = 0; level < bindings.length; level++) {
            double net = light.photoionization(level) * state[level] - pairs * continuum.recombination(level);
            sources[level] -= net;
            ionization += net;
            absorbed += net * bindings[level];
            heating += light.photoheating(level) * state[level] - pairs * continuum.recombinationCooling(level);
        }
        sources[layout.ions()] += ionization;
        sources[layout.electrons()] += ionization;
        sources[layout.electronEnergy()] += heating;
        sources[layout.totalEnergy()] += absorbed + heating;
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
        addCaptures(state, jacobian);
    }

    private void addCaptures(double[] state, double[] jacobian) {
        double captures = 0;
        double capturesSlope = 0;
        double cooling = continuum.freeFreeCooling();
        double coolingSlope = continuum.freeFreeCoolingSlope();
        double binding = 0;
        double bindingSlope = 0;
        for (int level = 0; level < bindings.length; level++) {
            double rate = continuum.recombination(level);
            double slope = continuum.recombinationSlope(level);
            addPairTerm(state, level, rate, slope, jacobian);
            captures += rate;
            capturesSlope += slope;
            binding += rate * bindings[level];
            bindingSlope += slope * bindings[level];
            cooling += continuum.recombinationCooling(level);
            coolingSlope += continuum.recombinationCoolingSlope(level);
        }
        addPairTerm(state, layout.ions(), -captures, -capturesSlope, jacobian);
        addPairTerm(state, layout.electrons(), -captures, -capturesSlope, jacobian);
        addPairTerm(state, layout.electronEnergy(), -cooling, -coolingSlope, jacobian);
        addPairTerm(state, layout.totalEnergy(), -cooling - binding, -coolingSlope - bindingSlope, jacobian);
    }

    /** Adds the derivatives of a source {@code n_ion n_e coefficient(T_e)}. */
    private void addPairTerm(double[] state, int source, double coefficient, double slope, double[] jacobian) {
        int row = source * layout.size();
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        jacobian[row + layout.ions()] += electrons * coefficient;
        jacobian[row + layout.electrons()] += ions * coefficient;
        jacobian[row + layout.electronTemperature()] += ions * electrons * slope;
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
