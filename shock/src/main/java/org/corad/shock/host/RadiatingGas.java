package org.corad.shock.host;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.Warnings;
import org.corad.core.validity.Warning;
import org.corad.kinetics.cell.CellModel;
import org.corad.radiation.GasCell;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;
import org.corad.radiation.SpectralGrid;
import org.corad.shock.Preset;
import org.corad.shock.internal.radiation.RadiatingMixture;

/**
 * A gas in a flow solver's cells, with the wavelengths on which that solver transfers radiation. Each node is one group of the
 * host's, with an opacity and an emissivity. The calls on cells are in {@link RadiatingCells}, one for each thread. Immutable.
 *
 * <pre>{@code
 * RadiatingGas gas = RadiatingGas.of(CellModel.of(GroupedModel.of(Hydrogen.shells(40), Grouping.mel(3))), 48);
 * RadiatingCells work = gas.newWorkspace();
 * work.opacities(cells, 0, size, count, opacities, emissivities);
 * // The host solves the transfer at each node.
 * work.advance(cells, 0, size, count, meanIntensities, null, null, seconds);
 * }</pre>
 *
 * <p>The host's radiation replaces each model's own. On a reduced spectrum the work for a grouped model does not grow with its
 * number of levels.
 */
public final class RadiatingGas implements Serializable {
    private static final long serialVersionUID = 1;

    private final CellModel cells;
    private final Optics optics;
    private final transient RadiatingMixture radiating;
    private final transient CellModel radiatingCells;

    private RadiatingGas(CellModel cells, Optics optics) {
        this.cells = cells;
        this.optics = RadiatingMixture.withIons(optics, cells.mixture());
        radiating = RadiatingMixture.of(cells.mixture(), this.optics);
        radiatingCells = CellModel.of(radiating.mixture()).withTolerance(cells.tolerance());
    }

    /** Returns hydrogen, or a mixture of it, with the standard optics on the 48 or 64 built-in nodes. */
    public static RadiatingGas of(CellModel cells, int nodes) {
        Optics optics = Preset.STANDARD.optics(cells.kinetics().atom());
        return of(cells, optics.withReducedSpectrum(ReducedSpectrum.builtIn(optics, nodes)));
    }

    /**
     * Returns a gas with any optics of its main atom, on their reduced spectrum or their full grid. An ion that they lack {@linkplain
     * Optics#absorbing only absorbs}. The radiation is handled as in a {@link GasCell}.
     */
    public static RadiatingGas of(CellModel cells, Optics optics) {
        return new RadiatingGas(cells, optics);
    }

    /** Returns the cells' layout and gas law. */
    public CellModel cells() {
        return cells;
    }

    /** Returns the nodes' wavelengths and weights. */
    public SpectralGrid nodes() {
        return radiating.optics().grid();
    }

    /** Returns scratch for one thread. */
    public RadiatingCells newWorkspace() {
        return new RadiatingCells(cells, radiatingCells, radiating);
    }

    /** Returns the ways in which a cell stands outside the physics, or the spectrum's training. Ask outside the hot loop. */
    public List<Warning> warnings(double[] cell, int offset) {
        var warnings = new Warnings().addAll(cells.warnings(cell, offset));
        optics.reducedSpectrum()
                .ifPresent(spectrum -> warnings.addAll(spectrum.warnings(optics, cells.toPlasma(cell, offset))));
        return warnings.toList();
    }

    RadiatingMixture radiating() {
        return radiating;
    }

    private Object readResolve() {
        return new RadiatingGas(cells, optics);
    }

    @Override
    public String toString() {
        return cells + " on " + nodes().size() + " wavelengths";
    }
}
