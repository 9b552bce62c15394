package org.corad.kinetics.cell;

import static org.corad.kinetics.internal.model.LaneSources.LANES;

import java.util.Arrays;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.MixtureWorkspace;
import org.corad.kinetics.internal.parcel.Batches;
import org.corad.kinetics.internal.parcel.StiffStep;
import org.jspecify.annotations.Nullable;

/**
 * Sources, Jacobians and stiff steps on the caller's arrays. One thread owns a workspace. Once the model has built its
 * rate tables for the temperatures in use, no call allocates. Cells are read as {@link CellModel} says.
 *
 * <p>Sources are the rates of a cell's variables, in kg/(m³ s) and W/m³. They hold no transport: the host adds
 * {@code −p_e ∇·u} to the electron energy. Each call works in the model's own light, or in a given one that replaces
 * it. In a mixture a single light, single populations and groups are the main element's.
 */
public final class CellWorkspace {
    /** Fewer cells are faster one by one. */
    private static final int FEWEST_LANES = 8;

    private final GasLaw gasLaw;
    private final CellLayout layout;
    private final int size;
    private final int levels;
    private final RadiativeRates ownLight;
    private final MixtureWorkspace kinetics;

    /** Each model's light in the present call, and a view of that. */
    private final RadiativeRates[] lights;

    private final List<RadiativeRates> lightList;
    private final @Nullable CellLanes lanes;
    private final StiffStep step;
    private final double[] state;
    private final double[] rates;
    private final double[] derivatives;
    private final double[] heavySlopes;

    /** For each variable, the model's source that feeds it, and the variable's units per unit of that source. */
    private final int[] sourceOfRow;

    private final double[] unitOfRow;

    CellWorkspace(MixtureSpecies species, GasLaw gasLaw, double tolerance) {
        this.gasLaw = gasLaw;
        layout = gasLaw.layout;
        size = layout.size();
        levels = species.mixture.main().atom().levelCount();
        lights = species.ownLight().toArray(RadiativeRates[]::new);
        lightList = Arrays.asList(lights);
        ownLight = lights[0];
        kinetics = new MixtureWorkspace(species);
        lanes = kinetics.newLanes().map(each -> new CellLanes(gasLaw, each)).orElse(null);
        step = new StiffStep(species, tolerance);
        state = new double[size];
        rates = new double[size];
        derivatives = new double[size * size];
        heavySlopes = new double[size];
        sourceOfRow = Arrays.copyOf(gasLaw.species, size);
        unitOfRow = Arrays.copyOf(gasLaw.masses, size);
        for (int i = layout.densityCount(); i < size; i++) {
            int k = i - layout.densityCount();
            sourceOfRow[i] = i < size - 2 ? gasLaw.species[gasLaw.warmGroups[k]] + 1 : i;
            unitOfRow[i] = i < size - 2 ? gasLaw.widths[k] : 1;
        }
    }

    /** Writes a cell's sources. */
    public void sources(double[] cell, int offset, double[] sources, int sourcesOffset) {
        sources(cell, offset, ownLight, sources, sourcesOffset);
    }

    /** Writes a cell's sources in the given light. */
    public void sources(double[] cell, int offset, RadiativeRates light, double[] sources, int sourcesOffset) {
        sources(cell, offset, lit(light), sources, sourcesOffset);
    }

    /** Does the same with a light for each of the mixture's {@link org.corad.kinetics.Mixture#models}. */
    public void sources(
            double[] cell, int offset, List<? extends RadiativeRates> light, double[] sources, int sourcesOffset) {
        Batches.requireRoom("sources", sources, sourcesOffset, size);
        gasLaw.read(cell, offset, state);
        kinetics.sources(state, checked(light), rates);
        writeSources(sources, sourcesOffset);
    }

    /**
     * Writes a cell's sources and {@code jacobian[jacobianOffset + i * size + j] = ∂source_i/∂variable_j}, with the
     * other variables fixed. It includes how both temperatures move with each variable.
     */
    public void jacobian(
            double[] cell, int offset, double[] sources, int sourcesOffset, double[] jacobian, int jacobianOffset) {
        jacobian(cell, offset, ownLight, sources, sourcesOffset, jacobian, jacobianOffset);
    }

    /** Writes a cell's sources and their Jacobian in the given light, which is held fixed. */
    public void jacobian(
            double[] cell,
            int offset,
            RadiativeRates light,
            double[] sources,
            int sourcesOffset,
            double[] jacobian,
            int jacobianOffset) {
        jacobian(cell, offset, lit(light), sources, sourcesOffset, jacobian, jacobianOffset);
    }

    /** Does the same with a light for each of the mixture's models. */
    public void jacobian(
            double[] cell,
            int offset,
            List<? extends RadiativeRates> light,
            double[] sources,
            int sourcesOffset,
            double[] jacobian,
            int jacobianOffset) {
        Batches.requireRoom("sources", sources, sourcesOffset, size);
        Batches.requireRoom("Jacobian", jacobian, jacobianOffset, (long) size * size);
        gasLaw.read(cell, offset, state);
        kinetics.jacobian(state, checked(light), rates, derivatives);
        writeJacobian(cell, offset, jacobian, jacobianOffset);
        writeSources(sources, sourcesOffset);
    }

    /**
     * Advances a cell in place at constant volume, for operator splitting. The step may be of any length, and divides
     * itself to meet the model's tolerance. No density ends negative. Atoms and charge are conserved to rounding, and
     * the internal energy changes only by the light absorbed and emitted.
     *
     * @param duration in s, not negative
     * @throws IntegrationException if the step cannot be finished; the cell is then unchanged
     */
    public void advance(double[] cell, int offset, double duration) {
        advance(cell, offset, ownLight, duration);
    }

    /** Advances a cell by a time in s in the given light, which is held fixed. */
    public void advance(double[] cell, int offset, RadiativeRates light, double duration) {
        advance(cell, offset, lit(light), duration);
    }

    /** Does the same with a light for each of the mixture's models. */
    public void advance(double[] cell, int offset, List<? extends RadiativeRates> light, double duration) {
        Require.nonNegative("time step", duration, "s");
        gasLaw.read(cell, offset, state);
        if (duration > 0) {
            double absorbed = step.advance(state, checked(light), duration);
            gasLaw.writeComposition(state, cell, offset);
            cell[offset + layout.electronEnergy()] = GasLaw.HEAT_CAPACITY * state[size - 3] * state[size - 2];
            cell[offset + layout.internalEnergy()] += absorbed;
        }
    }

    /**
     * Writes the sources of {@code count} cells that start {@code stride} entries apart, at the same places in an array
     * laid out like theirs. An error names the cell, and nothing has then been written.
     */
    public void sourcesOfAll(double[] cells, int offset, int stride, int count, double[] sources) {
        requireValid(cells, offset, stride, count);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        for (int first = 0, end; first < count; first = end) {
            end = first + Math.min(LANES, count - first);
            if (lanes == null
                    || end - first < FEWEST_LANES
                    || !lanes.sources(cells, offset + first * stride, stride, end - first, sources)) {
                for (int k = first; k < end; k++) {
                    sources(cells, offset + k * stride, sources, offset + k * stride);
                }
            }
        }
    }

    /** Does as {@link #sourcesOfAll}, and writes the Jacobians one after another from {@code jacobiansOffset}. */
    public void jacobiansOfAll(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] sources,
            double[] jacobians,
            int jacobiansOffset) {
        requireValid(cells, offset, stride, count);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        Batches.requireRoom("batch of Jacobians", jacobians, jacobiansOffset, (long) count * size * size);
        for (int k = 0; k < count; k++) {
            int at = offset + k * stride;
            jacobian(cells, at, sources, at, jacobians, jacobiansOffset + k * size * size);
        }
    }

    /**
     * Advances {@code count} cells that start {@code stride} entries apart, by a time in s. If one is refused, the
     * error names it and none has been advanced.
     *
     * @throws IntegrationException if a step cannot be finished; it names the cell, and those before it are advanced
     */
    public void advanceAll(double[] cells, int offset, int stride, int count, double duration) {
        requireValid(cells, offset, stride, count);
        for (int k = 0; k < count; k++) {
            try {
                advance(cells, offset + k * stride, duration);
            } catch (IntegrationException e) {
                throw Batches.failure(k, e);
            }
        }
    }

    /** Writes every level's population in 1/m³, as a host's own radiative transfer needs them. */
    public void populations(double[] cell, int offset, double[] populations) {
        gasLaw.read(cell, offset, state);
        kinetics.populations(state, Require.length("populations", populations, levels));
    }

    /**
     * Writes those of each of the mixture's models, and the density in 1/m³ of the ion that each recombines from.
     */
    public void populations(double[] cell, int offset, double[][] populations, double[] ionDensities) {
        Require.inRange("number of models with populations", populations.length, lights.length, lights.length);
        Require.length("ion densities", ionDensities, lights.length);
        gasLaw.read(cell, offset, state);
        for (int model = 0; model < populations.length; model++) {
            kinetics.populations(state, model, populations[model]);
            ionDensities[model] = kinetics.ionDensity(state, model);
        }
    }

    /** Returns {@code β = 1/kT} in 1/J inside a group: negative if it is inverted, and 0 if it has no temperature. */
    public double beta(double[] cell, int offset, int group) {
        gasLaw.read(cell, offset, state);
        return kinetics.beta(state, 0, group);
    }

    private List<RadiativeRates> lit(RadiativeRates light) {
        lights[0] = light;
        return lightList;
    }

    private List<? extends RadiativeRates> checked(List<? extends RadiativeRates> light) {
        Require.inRange("number of lights, one for each model", light.size(), lights.length, lights.length);
        return light;
    }

    /** Refuses a batch in which a cell is no gas, and names that cell. */
    public void requireValid(double[] cells, int offset, int stride, int count) {
        Require.inRange("stride", stride, size, Integer.MAX_VALUE);
        Require.inRange("number of cells", count, 0, Integer.MAX_VALUE);
        Batches.requireRoom("batch of cells", cells, offset, Batches.span(stride, count, size));
        for (int first = 0, end; first < count; first = end) {
            end = first + Math.min(LANES, count - first);
            if (lanes == null
                    || end - first < FEWEST_LANES
                    || !lanes.read(cells, offset + first * stride, stride, end - first)) {
                checkEach(cells, offset, stride, first, end);
            }
        }
    }

    private void checkEach(double[] cells, int offset, int stride, int first, int end) {
        for (int k = first; k < end; k++) {
            try {
                gasLaw.check(cells, offset + k * stride, state);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("cell " + k + " of the batch: " + e.getMessage(), e);
            }
        }
    }

    private void writeSources(double[] sources, int offset) {
        gasLaw.writeComposition(rates, sources, offset);
        sources[offset + layout.electronEnergy()] = rates[size - 2];
        sources[offset + layout.internalEnergy()] = rates[size - 1];
    }

    private void writeJacobian(double[] cell, int cellOffset, double[] jacobian, int offset) {
        boolean twoTemperatures = gasLaw.hasElectronTemperature(cell, cellOffset);
        int densities = layout.densityCount();
        gasLaw.heavySlopes(cell, cellOffset, state[size - 1], heavySlopes);

        // Each row gets its own source; a group with a temperature then adds the row of its upper species.
        int[] columns = gasLaw.species;
        double[] inverseMasses = gasLaw.inverseMasses;
        double electrons = state[size - 3];
        for (int i = 0; i < size; i++) {
            int from = sourceOfRow[i] * size;
            int to = offset + i * size;
            double factor = unitOfRow[i];
            double byElectron = factor * derivatives[from + size - 2];
            double byHeavy = factor * derivatives[from + size - 1] + (twoTemperatures ? 0 : byElectron);
            double perElectron = twoTemperatures ? byElectron / electrons : 0;
            for (int j = 0; j < densities; j++) {
                jacobian[to + j] =
                        factor * inverseMasses[j] * derivatives[from + columns[j]] + byHeavy * heavySlopes[j];
            }
            for (int j = densities; j < size - 2; j++) {
                int high = from + sourceOfRow[j];
                jacobian[to + j] =
                        factor / unitOfRow[j] * (derivatives[high] - derivatives[high - 1]) + byHeavy * heavySlopes[j];
            }
            jacobian[to + densities - 1] -= perElectron * state[size - 2] * inverseMasses[densities - 1];
            jacobian[to + size - 2] = byHeavy * heavySlopes[size - 2] + perElectron * (1 / GasLaw.HEAT_CAPACITY);
            jacobian[to + size - 1] = byHeavy * heavySlopes[size - 1];
        }
        for (int k = 0; k < gasLaw.widths.length; k++) {
            int group = gasLaw.warmGroups[k];
            double massPerEnergy = gasLaw.masses[group] / gasLaw.widths[k];
            for (int j = 0; j < size; j++) {
                jacobian[offset + group * size + j] += massPerEnergy * jacobian[offset + (densities + k) * size + j];
            }
        }
    }
}
