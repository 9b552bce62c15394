package org.corad.radiation.internal.numerics;

import java.util.Arrays;
import org.corad.core.internal.DenseLu;
import org.corad.core.internal.RowSums;
import org.corad.radiation.transfer.DepthGrid;

/**
 * Diffusion through a row of cells in a few bands, which are coupled inside each cell: {@code A z + ΔF = s}, with the
 * flux {@code F = -Δz/R} through each face and {@code z = 0} outside. One thread owns it.
 *
 * <p>All that lies before a face acts on it as a matrix of conductances Y and a source. Crossing a cell and its last face
 * turns Y into {@code (1 + (Y + A) R)⁻¹ (Y + A)}. Nothing is divided by R, so thin cells do no harm.
 */
public final class BandDiffusion {
    /** The resistance of a dark boundary, where the mean intensity is twice the Eddington flux. */
    public static final double BOUNDARY = 2;

    /** Input, by cell: A, which {@link #factor} overwrites. */
    public final double[][][] local;

    /** Input, by cell and band: the resistance of half its width, 3/2 of its optical thickness. */
    public final double[][] halfResistances;

    /** By face and band: R, which {@link #factor} finds. */
    public final double[][] resistances;

    private final DenseLu[] crossings;
    private final double[] matrix;
    private final double[] before;
    private final int bands;

    public BandDiffusion(int cells, int bands) {
        this.bands = bands;
        local = new double[cells][bands][bands];
        halfResistances = new double[cells][bands];
        resistances = new double[cells + 1][bands];
        crossings = new DenseLu[cells];
        Arrays.setAll(crossings, cell -> new DenseLu(bands));
        matrix = new double[bands * bands];
        before = new double[bands];
    }

    /** Returns false if the system is singular. */
    public boolean factor(DepthGrid grid) {
        for (int face = 0; face <= local.length; face++) {
            Arrays.fill(resistances[face], face == 0 || face == local.length ? BOUNDARY : 0);
            for (int cell = Math.max(0, face - 1); cell < Math.min(local.length, face + 1); cell++) {
                double reach = cell < face ? grid.after(cell) : grid.before(cell);
                RowSums.add(2 * reach / grid.width(cell), halfResistances[cell], resistances[face]);
            }
        }
        for (int cell = 0; cell < local.length; cell++) {
            double[] resistance = resistances[cell + 1];
            for (int g = 0; g < bands; g++) {
                double[] row = local[cell][g];
                if (cell == 0) {
                    row[g] += 1 / resistances[0][g];
                } else {
                    RowSums.add(1, local[cell - 1][g], row);
                }
                for (int h = 0; h < bands; h++) {
                    matrix[g * bands + h] = row[h] * resistance[h];
                }
                matrix[g * bands + g] += 1;
            }
            if (!crossings[cell].factor(matrix)) {
                return false;
            }
            crossings[cell].solve(local[cell], bands);
        }
        return true;
    }

    /** Replaces s by z, by cell and band. */
    public void solve(double[][] values) {
        for (int cell = 0; cell < local.length; cell++) {
            if (cell > 0) {
                RowSums.add(1, values[cell - 1], values[cell]);
            }
            crossings[cell].solve(values[cell]);
        }
        Arrays.fill(before, 0);
        for (int cell = local.length - 1; cell >= 0; cell--) {
            for (int g = 0; g < bands; g++) {
                double flux = values[cell][g];
                double[] row = local[cell][g];
                for (int h = 0; h < bands; h++) {
                    flux -= row[h] * before[h];
                }
                values[cell][g] = before[g] + resistances[cell + 1][g] * flux;
            }
            System.arraycopy(values[cell], 0, before, 0, bands);
        }
    }
}
