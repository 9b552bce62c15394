package org.corad.shock.internal.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Continuum;
import org.corad.kinetics.LevelGroup;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.Stream;

/**
 * How the gas of one cell sets each {@link ThickTransition}'s strength, and what an absorption does to that gas. Derivatives
 * are with the logarithms of the unknowns of {@link FlowEquations}.
 */
public final class GasResponse {
    private static final double DIFFERENCE_STEP = 1e-5;

    /** By unknown: the derivative of the heavy temperature's logarithm. */
    public final double[] widthSlopes;

    /** By transition and unknown: the derivatives of the logarithms of its emission and its opacity. */
    public final double[][] emissionSlopes;

    public final double[][] opacitySlopes;

    /** By transition and species: how one absorption changes the bound species and the ions. */
    public final double[][] perAbsorption;

    public final double[] populations;

    /** The product of the densities of ions and electrons, and by unknown the derivative of its logarithm. */
    double pairs;

    final double[] pairSlopes;

    /** The bound species that the slopes depend on. */
    public final int[] involvedSpecies;

    public final ContinuumResponse continuum;

    private final FlowEquations equations;
    private final Atom atom;
    private final List<ThickTransition> transitions;
    private final double[] levelChange;
    private final double[] emissionSums;
    private final double[] opacitySums;

    public GasResponse(FlowEquations equations, Continuum edges, List<ThickTransition> transitions) {
        this.equations = equations;
        continuum = new ContinuumResponse(equations, edges, transitions);
        pairSlopes = new double[equations.size];
        this.transitions = transitions;
        atom = edges.atom();
        widthSlopes = new double[equations.size];
        emissionSlopes = new double[transitions.size()][equations.size];
        opacitySlopes = new double[transitions.size()][equations.size];
        perAbsorption = new double[transitions.size()][equations.ion + 1];
        populations = new double[atom.levelCount()];
        levelChange = new double[atom.levelCount()];
        emissionSums = new double[transitions.size()];
        opacitySums = new double[transitions.size()];
        involvedSpecies = equations.model.groups().stream()
                .filter(this::isInvolved)
                .flatMapToInt(
                        g -> IntStream.rangeClosed(g.firstSpecies(), g.firstSpecies() + (g.hasTemperature() ? 1 : 0)))
                .toArray();
    }

    private boolean isInvolved(LevelGroup group) {
        return group.levels().contains(0)
                || transitions.stream()
                        .flatMap(transition -> transition.lines().stream())
                        .anyMatch(line -> group.levels().contains(line.lower())
                                || group.levels().contains(line.upper()));
    }

    public void evaluate(Stream stream, double[] unknowns) {
        double omega = unknowns[equations.omega];
        double[] state = equations.state(stream, unknowns);
        differentiate(state, omega);
        equations.kinetics().populations(state, populations);
        pairs = state[equations.ion] * equations.electrons(state);
        double heavyTemperature = Math.max(equations.heavyTemperature(stream, unknowns), 1);
        equations.heavyTemperatureSlopes(stream, unknowns, widthSlopes);
        for (int j = equations.bound; j < widthSlopes.length; j++) {
            widthSlopes[j] *= unknowns[j] / heavyTemperature;
        }
        continuum.evaluate(this, unknowns[equations.electron]);
        for (int c = 0; c < transitions.size(); c++) {
            fillPerAbsorption(c);
        }
    }

    /**
     * Shares an absorption among a window's components. The bands count photons of the window's mean energy, so it is
     * rescaled to the number that the gas emits: a resonance line scatters a million times, and any mismatch would pass
     * for its destruction.
     */
    private void fillPerAbsorption(int c) {
        ThickTransition transition = transitions.get(c);
        Arrays.fill(levelChange, 0);
        double total = 0;
        double decays = 0;
        double power = 0;
        for (Line line : transition.lines()) {
            double strength = line.einsteinA() * populations[line.lower()] * weightRatio(line) + 1e-200;
            levelChange[line.lower()] -= strength;
            levelChange[line.upper()] += strength;
            total += strength;
            decays += line.einsteinA() * populations[line.upper()];
            power += line.einsteinA() * populations[line.upper()] * line.energy();
        }
        if (transition.isContinuum()) {
            levelChange[0] = -1;
        } else {
            double scale = (power > 0 ? decays * transition.meanEnergy(atom) / power : 1) / total;
            for (int level = 0; level < levelChange.length; level++) {
                levelChange[level] *= scale;
            }
        }
        equations.model.project(levelChange, perAbsorption[c]);
        perAbsorption[c][equations.ion] = transition.isContinuum() ? 1 : 0;
    }

    /** Central differences through the model's own reconstruction of the levels, so that any model will do. */
    private void differentiate(double[] state, double omega) {
        for (int s : involvedSpecies) {
            double density = state[s];
            state[s] = density * (1 + DIFFERENCE_STEP);
            sumStrengths(state);
            for (int c = 0; c < transitions.size(); c++) {
                emissionSlopes[c][s] = emissionSums[c];
                opacitySlopes[c][s] = opacitySums[c];
                continuum.opacitySlopes[c][s] = continuum.opacity(c, populations);
            }
            state[s] = density * (1 - DIFFERENCE_STEP);
            sumStrengths(state);
            state[s] = density;
            for (int c = 0; c < transitions.size(); c++) {
                emissionSlopes[c][s] = logSlope(emissionSlopes[c][s], emissionSums[c]);
                opacitySlopes[c][s] = logSlope(opacitySlopes[c][s], opacitySums[c]);
                continuum.opacitySlopes[c][s] =
                        logSlope(continuum.opacitySlopes[c][s], continuum.opacity(c, populations));
            }
        }
        double compression = omega / (1 + omega);
        double electrons = equations.electrons(state);
        for (int s : equations.species.ions) {
            pairSlopes[s] = equations.species.charges[s] * state[s] / electrons + (s == equations.ion ? 1 : 0);
        }
        pairSlopes[equations.omega] = 2 * compression;
        for (int c = 0; c < transitions.size(); c++) {
            if (transitions.get(c).isContinuum()) {
                System.arraycopy(pairSlopes, 0, emissionSlopes[c], 0, pairSlopes.length);
            } else {
                emissionSlopes[c][equations.omega] = compression;
            }
            opacitySlopes[c][equations.omega] = compression;
        }
    }

    private static double logSlope(double above, double below) {
        return above > 0 && below > 0 ? (above - below) / (DIFFERENCE_STEP * (above + below)) : 0;
    }

    private void sumStrengths(double[] state) {
        equations.kinetics().populations(state, populations);
        for (int c = 0; c < transitions.size(); c++) {
            List<Line> lines = transitions.get(c).lines();
            double emission = 0;
            double absorption = lines.isEmpty() ? populations[0] : 0;
            for (Line line : lines) {
                double upper = populations[line.upper()];
                emission += line.einsteinA() * upper;
                absorption += line.einsteinA() * (populations[line.lower()] * weightRatio(line) - upper);
            }
            emissionSums[c] = emission;
            opacitySums[c] = absorption;
        }
    }

    private double weightRatio(Line line) {
        return atom.weight(line.upper()) / atom.weight(line.lower());
    }
}
