package org.corad.shock.internal.radiation;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.light.Continuum;
import org.corad.core.thermo.Saha;
import org.corad.radiation.internal.bands.ThickTransition;
import org.corad.shock.internal.flow.FlowEquations;

/**
 * The continuum of excited levels under each thick line. In gas with few electrons, trapped Lyman photons end mostly by
 * ionizing the atoms that they have excited. That goes as the square of the intensity, and a Newton step that takes it
 * for linear overshoots twofold.
 */
public final class ContinuumResponse {
    /** By transition and unknown: the derivatives of the logarithms of {@link #capturing} and {@link #opacity}. */
    public final double[][] emissionSlopes;

    public final double[][] opacitySlopes;

    /** By transition and species: how one absorption changes the bound species and the ions. */
    public final double[][] perAbsorption;

    /** By transition: the heat in J that an absorption gives the electrons. */
    public final double[] heat;

    /** By transition, in 1/m: the opacity without induced captures, and what those take from it. */
    public final double[] opacity;

    public final double[] capturing;

    private final FlowEquations equations;
    private final Atom atom;
    private final double[] photonEnergies;

    /** The levels that the thick lines join, and by transition their cross-sections. */
    private final int[] levels;

    private final double[][] crossSections;
    private final double[] levelChange;

    ContinuumResponse(FlowEquations equations, Continuum continuum, List<ThickTransition> transitions) {
        this.equations = equations;
        atom = continuum.atom();
        int count = transitions.size();
        levels = transitions.stream()
                .flatMap(transition -> transition.lines().stream())
                .flatMapToInt(line -> IntStream.of(line.lower(), line.upper()))
                .distinct()
                .toArray();
        photonEnergies = new double[count];
        crossSections = new double[count][levels.length];
        for (int c = 0; c < count; c++) {
            if (!transitions.get(c).isContinuum()) {
                double energy = transitions.get(c).meanEnergy(atom);
                photonEnergies[c] = energy;
                Arrays.setAll(
                        crossSections[c],
                        k -> energy > atom.bindingEnergy(levels[k]) ? continuum.crossSection(levels[k], energy) : 0);
            }
        }
        emissionSlopes = new double[count][equations.size];
        opacitySlopes = new double[count][equations.size];
        perAbsorption = new double[count][equations.ion + 1];
        heat = new double[count];
        opacity = new double[count];
        capturing = new double[count];
        levelChange = new double[atom.levelCount()];
    }

    double opacity(int c, double[] populations) {
        double sum = 0;
        for (int k = 0; k < levels.length; k++) {
            sum += crossSections[c][k] * populations[levels[k]];
        }
        return sum;
    }

    /** Fills all but the bound species' {@link #opacitySlopes}, which the gas finds along with its own. */
    void evaluate(GasResponse gas, double temperature) {
        double kT = BOLTZMANN * temperature;
        double pairs = gas.pairs * Saha.volume(atom.element(), temperature);
        for (int c = 0; c < opacity.length; c++) {
            opacity[c] = opacity(c, gas.populations);
            if (!(opacity[c] > 0)) {
                capturing[c] = 0;
                continue;
            }
            double captures = 0;
            double exponents = 0;
            heat[c] = 0;
            for (int k = 0; k < levels.length; k++) {
                double excess = photonEnergies[c] - atom.bindingEnergy(levels[k]);
                double fraction = crossSections[c][k] * gas.populations[levels[k]] / opacity[c];
                levelChange[levels[k]] = -fraction;
                if (fraction > 0) {
                    double capture = crossSections[c][k] * pairs * atom.weight(levels[k]) * Math.exp(-excess / kT);
                    captures += capture;
                    exponents += capture * (excess / kT);
                    heat[c] += fraction * excess;
                }
            }
            capturing[c] = Math.min(captures, opacity[c]);
            System.arraycopy(gas.pairSlopes, 0, emissionSlopes[c], 0, equations.size);
            emissionSlopes[c][equations.electron] = captures > 0 ? exponents / captures - 1.5 : 0;
            opacitySlopes[c][equations.omega] = gas.opacitySlopes[c][equations.omega];
            equations.model.project(levelChange, perAbsorption[c]);
            perAbsorption[c][equations.ion] = 1;
        }
    }
}
