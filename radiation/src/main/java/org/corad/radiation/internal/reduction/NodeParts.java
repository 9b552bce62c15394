package org.corad.radiation.internal.reduction;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.corad.core.atom.Atom;
import org.corad.core.internal.RowSums;
import org.corad.radiation.GasTransfer;
import org.corad.radiation.SpectralGrid;
import org.corad.radiation.internal.cell.Cell;
import org.corad.radiation.internal.cell.CellIon;
import org.corad.radiation.internal.cell.LocalField;
import org.corad.radiation.internal.table.ContinuumTable;
import org.corad.radiation.transfer.DepthGrid;

/**
 * What each wavelength does in a solved layer: its part of every net exchange of energy with the gas, summed over blocks of
 * cells, and of the flux between the blocks. All are in W/m². Immutable.
 */
public final class NodeParts {
    /** The exchanges start with two sums: the whole heating, and the main atom's ionizations, each times its ionization energy. */
    static final int HEATING = 0;

    static final int IONIZATION = 1;

    static final int SUMS = 2;

    /** So many of the main atom's lowest levels have their continua apart. */
    private static final int LEVELS = 3;

    /** By block, exchange and node. */
    final double[][][] exchanges;

    /** By block and node: the emission of the main atom's lines and of all else, as if it left. */
    final double[][][] emission;

    /** By face of a block, and node. */
    final double[][] fluxes;

    private final SpectralGrid grid;

    /**
     * Sums over blocks of a solved transfer.
     *
     * @param bounds the first cell of each block, and then the number of cells
     */
    public NodeParts(GasTransfer transfer, IntFunction<Cell> cells, DepthGrid depths, int[] bounds) {
        grid = transfer.optics().grid();
        int count =
                SUMS + 2 * LEVELS + cells.apply(0).ions.length + grid.windows().size();
        exchanges = new double[bounds.length - 1][count][grid.size()];
        emission = new double[bounds.length - 1][1 + grid.windows().size()][grid.size()];
        fluxes = new double[bounds.length][grid.size()];
        for (int face = 0; face < bounds.length; face++) {
            transfer.spectralFlux(bounds[face], fluxes[face]);
            for (int k = 0; k < grid.size(); k++) {
                fluxes[face][k] *= grid.weight(k);
            }
        }
        for (int block = 0; block < exchanges.length; block++) {
            for (int d = bounds[block]; d < bounds[block + 1]; d++) {
                add(cells.apply(d), depths.width(d), exchanges[block], emission[block]);
            }
            double[] rest = exchanges[block][count - 1];
            RowSums.add(1, exchanges[block][HEATING], rest);
            for (int q = SUMS; q < count - 1; q++) {
                RowSums.add(-1, exchanges[block][q], rest);
            }
            Atom atom = transfer.optics().atom();
            for (int level = 0; level < Math.min(LEVELS, atom.levelCount()); level++) {
                RowSums.add(
                        atom.ionizationEnergy() / atom.bindingEnergy(level),
                        exchanges[block][SUMS + 2 * level],
                        exchanges[block][IONIZATION]);
            }
        }
    }

    private void add(Cell cell, double width, double[][] net, double[][] emitted) {
        double[] weights = new double[grid.size()];
        Arrays.setAll(weights, k -> 4 * Math.PI * width * grid.weight(k));
        LocalField field = cell.field;
        for (int k = 0; k < weights.length; k++) {
            net[HEATING][k] += weights[k] * (field.opacity[k] * field.meanIntensity(k) - field.emissivity[k]);
            emitted[0][k] += weights[k] * (field.emissivity[k] - cell.lineEmissivity[k]);
        }
        int row = SUMS;
        for (int level = 0; level < LEVELS; level++, row += 2) {
            if (level < cell.main.gas.populations.length) {
                addContinuum(cell.main, level, field, weights, net[row], net[row + 1]);
            }
        }
        for (int ion = 1; ion < cell.ions.length; ion++, row++) {
            addContinuum(cell.ions[ion], 0, field, weights, net[row], net[row]);
        }
        for (int w = 0; w < grid.windows().size(); w++, row++) {
            for (int k = grid.windows().get(w).first();
                    k < grid.windows().get(w).end();
                    k++) {
                net[row][k] += weights[k] * (cell.lineOpacity[k] * field.meanIntensity(k) - cell.lineEmissivity[k]);
                emitted[1 + w][k] += weights[k] * cell.lineEmissivity[k];
            }
        }
    }

    /** Parts a level's net absorption into what ionizes it and what heats the electrons. */
    private static void addContinuum(
            CellIon ion, int level, LocalField field, double[] weights, double[] ionizing, double[] heating) {
        ContinuumTable table = ion.tables.continuum();
        double[] opacity = new double[weights.length];
        double[] emissivity = new double[weights.length];
        ion.continuum.ofLevel(level, opacity, emissivity);
        for (int k = 0; k < weights.length; k++) {
            double intensity = field.meanIntensity(k);
            double net =
                    weights[k] * (opacity[k] * intensity - emissivity[k] * (1 + intensity / table.modeIntensity[k]));
            double bound = table.binding[level] / table.energy[k];
            ionizing[k] += net * bound;
            heating[k] += net * (1 - bound);
        }
    }
}
