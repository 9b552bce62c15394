package org.corad.kinetics.internal.model;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.internal.KernelChoice;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.kernel.LevelKernel;
import org.corad.kinetics.internal.kernel.PairRates;
import org.corad.kinetics.internal.kernel.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Collisions between single levels, from their {@link CollisionStrengths}. Each pair's Boltzmann factor is the product
 * of the steps between them, which takes one exponential a level and cannot overflow.
 */
public final class LevelCollisions implements CollisionTerm {
    private final int levels;
    private final StateLayout layout;
    private final CollisionStrengths functions;

    private final LogTable table;
    private final boolean byElectrons;
    private final int temperatureIndex;
    private final double unitVolume;
    private final ElasticExchange elastic;
    private final KernelChoice<LevelKernel>.User kernels = LevelKernel.CHOICE.newUser();
    private final double[] strengths;
    private final double[] scratch;
    private final PairRates rates;

    // By level. The continuum has binding energy 0, and its inverse weight is n_e times the Saha volume.
    private final double[] bindings;
    private final double[] falls;
    private final double[] inverseWeights;
    private final double[] steps;
    private final double[] occupancies;
    private final double[] gains;

    private double temperature = Double.NaN;

    private double position;
    private double volume;
    private double crossSection;
    private boolean hasSlopes;

    public LevelCollisions(CollisionStrengths functions) {
        this.functions = functions;
        Atom atom = functions.atom();
        levels = atom.levelCount();
        layout = new StateLayout(levels);
        Pairs pairs = functions.pairs();
        table = functions.table();
        byElectrons = functions.byElectrons();
        temperatureIndex = byElectrons ? layout.electronTemperature() : layout.heavyTemperature();
        unitVolume = Saha.volume(atom.element(), 1);
        elastic = functions.newElasticExchange();
        strengths = new double[functions.size()];
        int length = pairs.paddedLevels();
        scratch = new double[pairs.scratchLength()];
        steps = new double[length];
        rates = new PairRates(pairs, layout.size(), strengths, steps);
        bindings = rates.bindings;
        falls = new double[length - Pairs.BLOCK];
        inverseWeights = new double[length];
        for (int level = 0; level < levels; level++) {
            bindings[level] = atom.bindingEnergy(level);
            inverseWeights[level] = 1 / atom.weight(level);
        }
        Arrays.setAll(falls, level -> level == 0 ? 0 : bindings[level] - bindings[level - 1]);
        occupancies = new double[length];
        gains = new double[length];
    }

    @Override
    public void set(double[] state, double[] sources, double @Nullable [] jacobian) {
        LevelKernel kernel = kernels.forWork(strengths.length);
        setTemperature(state[temperatureIndex], kernel);
        double partners = byElectrons ? state[layout.electrons()] : 1;
        inverseWeights[levels] = state[layout.electrons()] * volume;
        for (int level = 0; level <= levels; level++) {
            occupancies[level] = state[level] * inverseWeights[level];
        }
        double elasticHeating = byElectrons ? elastic.heating(layout, state) : 0;
        kernel.gains(table.coefficients(position), LogTable.variable(position), rates, occupancies, scratch, gains);
        double heating = 0;
        for (int level = 0; level <= levels; level++) {
            sources[level] = partners * gains[level];
            heating += sources[level] * bindings[level];
        }
        sources[layout.electrons()] = sources[layout.ions()];
        sources[layout.electronEnergy()] = heating + elasticHeating;
        sources[layout.totalEnergy()] = 0;
        if (jacobian != null) {
            differentiate(state, partners, kernel, jacobian);
        }
    }

    private void setTemperature(double value, LevelKernel kernel) {
        if (value == temperature) {
            return;
        }
        position = LogTable.position(
                Require.positive(byElectrons ? "electron temperature" : "heavy temperature", value, "K"));

        kernel.exponentials(falls, 1 / (BOLTZMANN * value), steps);
        crossSection = byElectrons ? table.valueAt(strengths.length - 1, position) : 0;
        temperature = value;
        hasSlopes = false;
        volume = unitVolume / (value * Math.sqrt(value));
        elastic.setTemperature(value, crossSection, 0);
    }

    private void differentiate(double[] state, double partners, LevelKernel kernel, double[] jacobian) {
        int size = layout.size();
        if (!hasSlopes) {
            kernel.quinticSlopes(
                    table.coefficients(position),
                    LogTable.variable(position),
                    LogTable.variableSlope(temperature),
                    rates.strengthSlopes,
                    rates.strengthSlopes.length);
            int last = strengths.length - 1;
            elastic.setTemperature(temperature, crossSection, rates.strengthSlopes[last]);
            hasSlopes = true;
        }
        for (int level = 0; level <= levels; level++) {
            rates.densities[level] = state[level];
            rates.perAtom[level] = partners * inverseWeights[level];
        }
        kernel.rates(rates, 1 / (BOLTZMANN * temperature * temperature), jacobian);
        for (int level = 0; level <= levels; level++) {
            jacobian[level * size + level] = -rates.losses[level];
            jacobian[layout.electronEnergy() * size + level] = rates.heat[level];
        }
        differentiateElectrons(state, partners, jacobian);
        System.arraycopy(jacobian, layout.ions() * size, jacobian, layout.electrons() * size, size);
        if (byElectrons) {
            elastic.addJacobian(layout, state, jacobian);
        }
    }

    /** Writes the columns of the electrons' density and temperature. The continuum's y depends on both. */
    private void differentiateElectrons(double[] state, double partners, double[] jacobian) {
        int size = layout.size();
        int heatRow = layout.electronEnergy() * size;
        double continuum = state[levels] * volume;
        double allCaptures = 0;
        for (int level = 0; level <= levels; level++) {
            double captures = level < levels ? functions.of(level, levels, strengths) * continuum : -allCaptures;
            allCaptures += captures;
            double byDensity = (byElectrons ? gains[level] : 0) + partners * captures;
            double byTemperature =
                    rates.gainSlopes[level] - 1.5 * partners * captures * state[layout.electrons()] / temperature;
            jacobian[level * size + layout.electrons()] = byDensity;
            jacobian[level * size + temperatureIndex] = byTemperature;
            jacobian[heatRow + layout.electrons()] += byDensity * bindings[level];
            jacobian[heatRow + temperatureIndex] += byTemperature * bindings[level];
        }
    }
}
