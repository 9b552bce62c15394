package org.corad.shock.host;

import java.util.List;
import java.util.stream.Stream;
import org.corad.core.internal.MergedLevels;
import org.corad.core.light.Continuum;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellWorkspace;
import org.corad.kinetics.internal.model.MergedModel;
import org.corad.kinetics.internal.parcel.Batches;

/**
 * The calls on a batch of cells for a host that has one photo-ionization rate and one heating rate a cell, and needs no spectrum.
 * They act on the main element's ground state, and add to each model's own light, such as case B. One thread owns it, and no
 * call allocates. Batches are as in {@link RadiatingCells}.
 *
 * <p>A rate is in 1/s for each ground-state atom. A heating rate is in W for each such atom: what the freed electrons get beyond
 * the ionization energy.
 */
public final class PhotoionizedCells {
    private final CellWorkspace workspace;
    private final int size;
    private final MutableRadiativeRates ground;
    private final List<RadiativeRates> lights;

    /** Makes scratch for one thread. */
    public PhotoionizedCells(CellModel gas) {
        KineticModel main = gas.kinetics();
        MergedLevels levels = MergedLevels.ofGround(Continuum.kramers(main.atom()));
        ground = new MutableRadiativeRates(levels.newContinuum(), List.of());
        ground.setRecombination(0, 0, 0);
        ground.setFreeFree(0, 0);
        lights = Stream.concat(
                        Stream.of(ground),
                        gas.mixture().models().stream().skip(1).map(KineticModel::radiativeRates))
                .toList();
        workspace = CellModel.of(gas.mixture().withMain(new MergedModel(main, levels)))
                .withTolerance(gas.tolerance())
                .newWorkspace();
        size = gas.layout().size();
    }

    /** Writes the cells' sources. */
    public void sources(
            double[] cells, int offset, int stride, int count, double[] rates, double[] heating, double[] sources) {
        require(cells, offset, stride, count, rates, heating);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        for (int k = 0; k < count; k++) {
            ground.setPhotoionization(0, rates[k], heating[k]);
            workspace.sources(cells, offset + k * stride, lights, sources, offset + k * stride);
        }
    }

    /** Writes the sources, and one after another their Jacobians with the two rates held fixed. */
    public void jacobians(
            double[] cells,
            int offset,
            int stride,
            int count,
            double[] rates,
            double[] heating,
            double[] sources,
            double[] jacobians) {
        require(cells, offset, stride, count, rates, heating);
        Batches.requireRoom("batch of sources", sources, offset, Batches.span(stride, count, size));
        Batches.requireRoom("batch of Jacobians", jacobians, 0, (long) count * size * size);
        for (int k = 0; k < count; k++) {
            int at = offset + k * stride;
            ground.setPhotoionization(0, rates[k], heating[k]);
            workspace.jacobian(cells, at, lights, sources, at, jacobians, k * size * size);
        }
    }

    /**
     * Advances the cells in place by a time in s, at constant volume.
     *
     * @throws IntegrationException if a step cannot be finished; it names the cell, and those before it are advanced
     */
    public void advance(
            double[] cells, int offset, int stride, int count, double[] rates, double[] heating, double duration) {
        require(cells, offset, stride, count, rates, heating);
        for (int k = 0; k < count; k++) {
            ground.setPhotoionization(0, rates[k], heating[k]);
            try {
                workspace.advance(cells, offset + k * stride, lights, duration);
            } catch (IntegrationException e) {
                throw Batches.failure(k, e);
            }
        }
    }

    private void require(double[] cells, int offset, int stride, int count, double[] rates, double[] heating) {
        workspace.requireValid(cells, offset, stride, count);
        Batches.requireValues("photo-ionization rate", rates, count, 0, 0, Double.MAX_VALUE);
        Batches.requireValues("heating rate", heating, count, 0, 0, Double.MAX_VALUE);
    }
}
