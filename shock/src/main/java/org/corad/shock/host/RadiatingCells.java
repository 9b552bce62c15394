package org.corad.shock.host;

import static org.corad.core.Constants.AVOGADRO;

import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.internal.parcel.Batches;
import org.corad.radiation.GasCell;
import org.corad.radiation.internal.cell.LocalField;
import org.corad.shock.internal.radiation.RadiatingMixture;
import org.jspecify.annotations.Nullable;

/**
 * The radiative calls on a batch of a host's cells. One thread owns it. Once the tables are built for the temperatures in use,
 * no call allocates.
 *
 * <p>A batch is {@code count} cells that start {@code stride} entries apart, from {@code offset}. Sources stand as their cells do.
 * Values by node are dense from index 0, at {@code cell * nodes + node}. Mean intensities are in W/(m³ sr). Bad input is refused
 * with its cell and node before anything is written.
 *
 * <p>In a cell that is thick, pass the <b>local operators</b> too: by node, the mean intensity that the cell makes in itself for
 * each unit of its source function, from 0 to 1. The rates then leave out the photons that the cell takes back at once. At the
 * present state they change the gas as the plain rates do, and they stay right over a long step. Null gives the plain rates.
 */
public final class RadiatingCells {
    private final CellModel gas;
    private final CellWorkspace workspace;
    private final CellWorkspace allLevels;
    private final double[] levels;
    private final GasCell optics;
    private final int size;
    private final int nodes;
    private final double electronsPerMass;

    // By model of the mixture.
    private final double[][] populations;
    private final double[] ionDensities;
    private final List<MutableRadiativeRates> rates;

    // By ion of the optics.
    private final int[] models;
    private final double[][] populationsByIon;
    private final double[] densitiesByIon;

    // By node.
    private final double[] values;
    private final double[] operator;

    private final double[] stepped;

    /** Takes the cells with all their levels, and as the radiation sees them. */
    RadiatingCells(CellModel whole, CellModel gas, RadiatingMixture radiating) {
        this.gas = gas;
        allLevels = whole.newWorkspace();
        levels = new double[whole.kinetics().atom().levelCount()];
        workspace = gas.newWorkspace();
        optics = new GasCell(radiating.optics());
        size = gas.layout().size();
        nodes = radiating.optics().grid().size();
        electronsPerMass = AVOGADRO / gas.molarMass(gas.layout().electrons());
        models = radiating.models();
        var byModel = new MutableRadiativeRates[models.length];
        populations = new double[models.length][];
        populationsByIon = new double[models.length][];
        for (int ion = 0; ion < models.length; ion++) {
            byModel[models[ion]] = optics.newRates(ion);
            populationsByIon[ion] = new double[byModel[models[ion]].atom().levelCount()];
            populations[models[ion]] = populationsByIon[ion];
        }
        rates = List.of(byModel);
        ionDensities = new double[models.length];
        densitiesByIon = new double[models.length];
        values = new double[nodes];
        operator = new double[nodes];
        stepped = new double[size];
    }

    /** Writes the opacities in 1/m and the emissivities in W/(m⁴ sr). */
    public void opacities(
            double[] cells, int offset, int stride, int count, double[] opacities, double[] emissivities) {
        workspace.requireValid(cells, offset, stride, count);
        Batches.requireRoom("batch of opacities", opacities, 0, (long) count * nodes);
        Batches.requireRoom("batch of emissivities", emissivities, 0, (long) count * nodes);
        for (int k = 0; k < count; k++) {
            set(cells, offset + k * stride);
            optics.opacity(values);
            System.arraycopy(values, 0, opacities, k * nodes, nodes);
            optics.emissivity(values);
            System.arraycopy(values, 0, emissivities, k * nodes, nodes);
        }
    }

    /** Writes the population in 1/m³ of each of the main atom's levels, at {@code cell * levels + level}. */
    public void populations(double[] cells, int offset, int stride, int count, double[] populations) {
        workspace.requireValid(cells, offset, stride, count);
        Batches.requireRoom("batch of populations", populations, 0, (long) count * levels.length);
        for (int k = 0; k < count; k++) {
            allLevels.populations(cells, offset + k * stride, levels);
            System.arraycopy(levels, 0, populations, k * levels.length, levels.length);
        }
    }

    /**
     * Writes local operators for a host that has none, from the opacities and each cell's least width in m. They are those of a
     * layer among its like, in the Eddington approximation.
     */
    public void localOperators(int count, double[] opacities, double[] widths, double[] operators) {
        Batches.requireValues("opacity", opacities, count, nodes, 0, Double.MAX_VALUE);
        Batches.requireValues("width", widths, count, 0, Double.MIN_VALUE, Double.MAX_VALUE);
        Batches.requireRoom("batch of local operators", operators, 0, (long) count * nodes);
        for (int k = 0; k < count * nodes; k++) {
            operators[k] = LocalField.eddingtonOperator(opacities[k] * widths[k / nodes]);
        }
    }

    /** Writes the cells' sources in their mean intensities. */
    public void sources(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] meanIntensities,
            double @Nullable [] operators,
            double[] sources) {
        require(cells, offset, stride, count, meanIntensities, operators);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        for (int k = 0; k < count; k++) {
            int at = offset + k * stride;
            findRates(cells, at, k, meanIntensities, operators);
            workspace.sources(cells, at, rates, sources, at);
        }
    }

    /**
     * Writes the sources, and one after another their Jacobians as {@link CellWorkspace#jacobian} lays them out. The radiation's
     * rates for each atom, and its factors on recombination, are held fixed.
     */
    public void jacobians(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] meanIntensities,
            double @Nullable [] operators,
            double[] sources,
            double[] jacobians) {
        require(cells, offset, stride, count, meanIntensities, operators);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        Batches.requireRoom("batch of Jacobians", jacobians, 0, (long) count * size * size);
        for (int k = 0; k < count; k++) {
            int at = offset + k * stride;
            findRates(cells, at, k, meanIntensities, operators);
            workspace.jacobian(cells, at, rates, sources, at, jacobians, k * size * size);
        }
    }

    /**
     * Writes the power in W/m³ that each cell loses beside the host's transfer: by lines that have no nodes, and by ions that only
     * absorb. It is 0 for pure hydrogen with the standard optics on a reduced spectrum.
     */
    public void untransferredLosses(
            double[] cells, int offset, int stride, int count, double[] meanIntensities, double[] losses) {
        require(cells, offset, stride, count, meanIntensities, null);
        Batches.requireRoom("batch of losses", losses, 0, count);
        for (int k = 0; k < count; k++) {
            findRates(cells, offset + k * stride, k, meanIntensities, null);
            losses[k] = optics.untransferredLoss();
        }
    }

    /**
     * Advances the cells in place by a time in s, at constant volume.
     *
     * @param heating closes the energy, unless it is null: by cell, the power in W/m³ that the host's radiation gives the gas, which
     *     is minus the divergence of its flux. A cell then gains just that, less its {@link #untransferredLosses}.
     * @throws IntegrationException if a step cannot be finished, or the heating would leave a cell no heat; it names the cell, and
     *     those before it are advanced
     */
    public void advance(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] meanIntensities,
            double @Nullable [] operators,
            double @Nullable [] heating,
            double duration) {
        require(cells, offset, stride, count, meanIntensities, operators);
        Require.nonNegative("time step", duration, "s");
        if (heating != null) {
            Batches.requireValues("heating", heating, count, 0, -Double.MAX_VALUE, Double.MAX_VALUE);
        }
        for (int k = 0; k < count && duration > 0; k++) {
            int at = offset + k * stride;
            findRates(cells, at, k, meanIntensities, operators);
            System.arraycopy(cells, at, stepped, 0, size);
            try {
                workspace.advance(stepped, 0, rates, duration);
            } catch (IntegrationException e) {
                throw Batches.failure(k, e);
            }
            if (heating != null) {
                close(
                        k,
                        cells[at + gas.layout().internalEnergy()]
                                + duration * (heating[k] - optics.untransferredLoss()));
            }
            System.arraycopy(stepped, 0, cells, at, size);
        }
    }

    private void close(int cell, double energy) {
        try {
            gas.setInternalEnergy(stepped, 0, energy);
        } catch (IllegalArgumentException e) {
            throw new IntegrationException(
                    "cell " + cell
                            + " of the batch has too little heat for the heating that was given, and needs a shorter step: "
                            + e.getMessage(),
                    0,
                    stepped,
                    0);
        }
    }

    private void require(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] meanIntensities,
            double @Nullable [] operators) {
        workspace.requireValid(cells, offset, stride, count);
        Batches.requireValues("mean intensity", meanIntensities, count, nodes, 0, Double.MAX_VALUE);
        if (operators != null) {
            Batches.requireValues("local operator", operators, count, nodes, 0, 1);
        }
    }

    private void set(double[] cells, int at) {
        workspace.populations(cells, at, populations, ionDensities);
        for (int ion = 0; ion < models.length; ion++) {
            densitiesByIon[ion] = ionDensities[models[ion]];
        }
        optics.set(
                populationsByIon,
                densitiesByIon,
                Math.max(0, electronsPerMass * cells[at + gas.layout().electrons()]),
                gas.heavyTemperature(cells, at),
                gas.electronTemperature(cells, at));
    }

    /** Returns the rates by model, which the next call overwrites. */
    List<MutableRadiativeRates> findRates(
            double[] cells, int at, int cell, double[] meanIntensities, double @Nullable [] operators) {
        set(cells, at);
        System.arraycopy(meanIntensities, cell * nodes, values, 0, nodes);
        if (operators != null) {
            System.arraycopy(operators, cell * nodes, operator, 0, nodes);
        }
        for (int model = 0; model < models.length; model++) {
            if (operators == null) {
                optics.rates(values, rates.get(model));
            } else {
                optics.preconditionedRates(values, operator, rates.get(model));
            }
        }
        return rates;
    }
}
