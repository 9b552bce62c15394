package org.corad.kinetics.internal;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateLayout;
import org.jspecify.annotations.Nullable;

/**
 * Collisions between single levels, from their {@link CollisionStrengths}. Each pair's Boltzmann factor is the product
 * of the steps between them, which takes one exponential a level and cannot overflow.
 */
public final class LevelCollisions implements CollisionTerm {
    private final Atom atom;
    private final int levels;
    private final StateLayout layout;
    private final LogTable table;
    private final boolean byElectrons;
    private final int temperatureIndex;
    private final ElasticExchange elastic;
    private final double[] strengths;
    private final double[] strengthSlopes;

    // By level. The continuum has binding energy 0, and its inverse weight is n_e times the Saha volume.
    private final double[] bindings;
    private final double[] inverseWeights;
    private final double[] steps;
    private final double[] boltzmannTerms;
    private final double[] gains;
    private final double[] gainSlopes;
    private final double[] losses;
    private final double[] heat;

    private double temperature = Double.NaN;
    private double volume;
    private boolean hasSlopes;

    public LevelCollisions(CollisionStrengths functions) {
        table = functions.table();
        atom = functions.atom();
        levels = atom.levelCount();
        layout = new StateLayout(levels);
        byElectrons = functions.byElectrons();
        temperatureIndex = byElectrons ? layout.electronTemperature() : layout.heavyTemperature();
        elastic = functions.newElasticExchange();
        strengths = new double[functions.size()];
        strengthSlopes = new double[functions.size()];
        bindings = new double[levels + 1];
        inverseWeights = new double[levels + 1];
        for (int level = 0; level < levels; level++) {
            bindings[level] = atom.bindingEnergy(level);
            inverseWeights[level] = 1 / atom.weight(level);
        }
        steps = new double[levels + 1];
        boltzmannTerms = new double[levels + 1];
        gains = new double[levels + 1];
        gainSlopes = new double[levels + 1];
        losses = new double[levels + 1];
        heat = new double[levels + 1];
    }

    @Override
    public void set(double[] state, double[] sources, double @Nullable [] jacobian) {
        setTemperature(state[temperatureIndex]);
        double partners = byElectrons ? state[layout.electrons()] : 1;
        inverseWeights[levels] = state[layout.electrons()] * volume;
        sumGains(state);
        double heating = 0;
        for (int level = 0; level <= levels; level++) {
            sources[level] = partners * gains[level];
            heating += sources[level] * bindings[level];
        }
        sources[layout.electrons()] = sources[layout.ions()];
        sources[layout.electronEnergy()] = byElectrons ? heating + elastic.heating(layout, state) : 0;
        sources[layout.totalEnergy()] = 0;
        if (jacobian != null) {
            differentiate(state, partners, jacobian);
        }
    }

    private void differentiate(double[] state, double partners, double[] jacobian) {
        int size = layout.size();
        if (!hasSlopes) {
            table.slopes(temperature, strengthSlopes);
            int last = strengths.length - 1;
            elastic.setTemperature(temperature, strengths[last], strengthSlopes[last]);
            hasSlopes = true;
        }
        Arrays.fill(jacobian, 0);
        differentiatePairs(state, partners, jacobian);
        differentiateElectrons(state, partners, jacobian);
        System.arraycopy(jacobian, layout.ions() * size, jacobian, layout.electrons() * size, size);
        if (byElectrons) {
            elastic.addJacobian(layout, state, jacobian);
        }
    }

    private void setTemperature(double value) {
        if (value == temperature) {
            return;
        }
        table.values(
                Require.positive(byElectrons ? "electron temperature" : "heavy temperature", value, "K"), strengths);
        temperature = value;
        hasSlopes = false;
        volume = Saha.volume(atom.element(), temperature);
        elastic.setTemperature(temperature, strengths[strengths.length - 1], 0);
        double beta = 1 / (BOLTZMANN * temperature);
        for (int level = 1; level <= levels; level++) {
            steps[level] = Math.exp((bindings[level] - bindings[level - 1]) * beta);
        }
    }

    /**
     * Sums each level's net gain per partner. {@code boltzmannTerms} holds the lower levels' {@code y exp(-ΔE/kT)}.
     */
    private void sumGains(double[] state) {
        int pair = 0;
        for (int upper = 0; upper <= levels; upper++) {
            double step = steps[upper];
            double own = state[upper] * inverseWeights[upper];
            double gain = 0;
            for (int lower = 0; lower < upper; lower++) {
                boltzmannTerms[lower] *= step;
                double flux = strengths[pair + lower] * (boltzmannTerms[lower] - own);
                gains[lower] -= flux;
                gain += flux;
            }
            pair += upper;
            boltzmannTerms[upper] = own;
            gains[upper] = gain;
        }
    }

    /**
     * Writes the columns of the levels, and sums {@code gainSlopes}. Here {@code boltzmannTerms} holds
     * {@code exp(-ΔE/kT)/g}.
     */
    private void differentiatePairs(double[] state, double partners, double[] jacobian) {
        int size = layout.size();
        double perEnergy = 1 / (BOLTZMANN * temperature * temperature);
        int pair = 0;
        for (int upper = 0; upper <= levels; upper++) {
            double step = steps[upper];
            double own = state[upper] * inverseWeights[upper];
            double perAtom = partners * inverseWeights[upper];
            double binding = bindings[upper];
            double gainSlope = 0;
            double loss = 0;
            double released = 0;
            for (int lower = 0; lower < upper; lower++) {
                double factor = boltzmannTerms[lower] * step;
                boltzmannTerms[lower] = factor;
                double strength = strengths[pair + lower];
                double gap = bindings[lower] - binding;
                double up = partners * strength * factor;
                double down = perAtom * strength;
                jacobian[upper * size + lower] = up;
                jacobian[lower * size + upper] = down;
                losses[lower] += up;
                loss += down;
                heat[lower] -= up * gap;
                released += down * gap;
                double raised = state[lower] * factor;
                double slope = strengthSlopes[pair + lower] * (raised - own) + strength * raised * gap * perEnergy;
                gainSlopes[lower] -= slope;
                gainSlope += slope;
            }
            pair += upper;
            boltzmannTerms[upper] = inverseWeights[upper];
            gainSlopes[upper] = gainSlope;
            losses[upper] = loss;
            heat[upper] = released;
        }
        for (int level = 0; level <= levels; level++) {
            jacobian[level * size + level] = -losses[level];
            jacobian[layout.electronEnergy() * size + level] = heat[level];
        }
    }

    /** Writes the columns of the electrons' density and temperature. The continuum's y depends on both. */
    private void differentiateElectrons(double[] state, double partners, double[] jacobian) {
        int size = layout.size();
        int heatRow = layout.electronEnergy() * size;
        double continuum = state[levels] * volume;
        int firstPair = CollisionStrengths.index(0, levels);
        double allCaptures = 0;
        for (int level = 0; level <= levels; level++) {
            double captures = level < levels ? strengths[firstPair + level] * continuum : -allCaptures;
            allCaptures += captures;
            double byDensity = (byElectrons ? gains[level] : 0) + partners * captures;
            double byTemperature =
                    partners * (gainSlopes[level] - 1.5 * captures * state[layout.electrons()] / temperature);
            jacobian[level * size + layout.electrons()] = byDensity;
            jacobian[level * size + temperatureIndex] = byTemperature;
            jacobian[heatRow + layout.electrons()] += byDensity * bindings[level];
            jacobian[heatRow + temperatureIndex] += byTemperature * bindings[level];
        }
    }
}
