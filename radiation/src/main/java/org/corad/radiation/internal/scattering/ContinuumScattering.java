package org.corad.radiation.internal.scattering;

import java.util.Arrays;
import org.corad.radiation.internal.cell.Gas;
import org.corad.radiation.internal.kernel.FormalSolver;
import org.corad.radiation.internal.numerics.BandDiffusion;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.internal.table.ScatteringTable;
import org.corad.radiation.transfer.DepthGrid;

/**
 * Coherent and isotropic scattering, whose emissivity is its opacity times the mean intensity of the last step. Each
 * step is corrected by diffusion at every wavelength, so that thick scattering layers converge as fast as thin ones.
 */
final class ContinuumScattering {
    private final ScatteringTable table;
    private final FormalSolver solver;
    private final double[] weights;

    // By cell and node: the opacity, the mean intensity that is being scattered, and the next one.
    private final double[][] opacity;
    private final double[][] scattered;
    private final double[][] proposed;

    /** By cell and node: the conductance of all up to its last face, as in {@link BandDiffusion}. */
    private final double[][] conductances;

    private final double[] resistance;
    private final double[] change;
    private final double[] intensity;

    ContinuumScattering(OpticsTables tables, FormalSolver solver, int cells) {
        this.solver = solver;
        table = new ScatteringTable(tables.optics, tables.wavelengths);
        weights = tables.weights;
        opacity = new double[cells][weights.length];
        scattered = new double[cells][weights.length];
        proposed = new double[cells][weights.length];
        conductances = new double[cells][weights.length];
        resistance = new double[weights.length];
        change = new double[weights.length];
        intensity = new double[weights.length];
    }

    /** Adds the scattering to a cell's new opacities. */
    void start(int cell, Gas gas) {
        table.opacity(gas.populations[0], gas.electronDensity, opacity[cell]);
        for (int k = 0; k < weights.length; k++) {
            solver.opacity[cell][k] += opacity[cell][k];
        }
        Arrays.fill(scattered[cell], 0);
        apply(cell);
    }

    /** Proposes the next intensities, and returns how much they would change the solver's radiation. */
    double propose(DepthGrid grid) {
        int cells = opacity.length;
        findResistance(grid, 0);
        Arrays.setAll(change, k -> 1 / resistance[k]);
        for (int d = 0; d < cells; d++) {
            findResistance(grid, d + 1);
            solver.meanIntensity(d, intensity);
            eliminate(d, grid.width(d), d == 0 ? change : conductances[d - 1]);
        }
        Arrays.fill(change, 0);
        double largest = 0;
        for (int d = cells - 1; d >= 0; d--) {
            findResistance(grid, d + 1);
            solver.meanIntensity(d, intensity);
            largest = Math.max(largest, substitute(conductances[d], proposed[d]));
        }
        return largest;
    }

    /** Leaves the source of all up to the cell's last face in {@link #proposed}. */
    private void eliminate(int d, double width, double[] before) {
        double[] whole = solver.opacity[d];
        for (int k = 0; k < weights.length; k++) {
            double conductance = before[k] + width * (whole[k] - opacity[d][k]);
            double source =
                    width * opacity[d][k] * (intensity[k] - scattered[d][k]) + (d == 0 ? 0 : proposed[d - 1][k]);
            double passed = 1 / (1 + conductance * resistance[k]);
            conductances[d][k] = conductance * passed;
            proposed[d][k] = source * passed;
        }
    }

    private double substitute(double[] conductance, double[] values) {
        double largest = 0;
        for (int k = 0; k < weights.length; k++) {
            change[k] += resistance[k] * (values[k] - conductance[k] * change[k]);
            values[k] = Math.max(intensity[k] + change[k], 0.1 * intensity[k]);
            double size = Math.abs(change[k]) / (intensity[k] + 1e-200);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    private void findResistance(DepthGrid grid, int face) {
        int cells = opacity.length;
        double boundary = face == 0 || face == cells ? BandDiffusion.BOUNDARY : 0;
        double behind = face == 0 ? 0 : 3 * grid.after(face - 1);
        double ahead = face == cells ? 0 : 3 * grid.before(face);
        double[] first = solver.opacity[Math.max(0, face - 1)];
        double[] second = solver.opacity[Math.min(cells - 1, face)];
        for (int k = 0; k < resistance.length; k++) {
            resistance[k] = boundary + behind * first[k] + ahead * second[k];
        }
    }

    void apply(int cell) {
        double[] emissivity = solver.emissivity[cell];
        for (int k = 0; k < weights.length; k++) {
            double changed = emissivity[k] + opacity[cell][k] * (proposed[cell][k] - scattered[cell][k]);
            emissivity[k] = changed > 0 ? changed : 0;
        }
        System.arraycopy(proposed[cell], 0, scattered[cell], 0, weights.length);
    }

    /** The power in W/m³ that a cell scatters out of the radiation and not back, as the iteration is not exact. */
    double loss(int cell, double[] meanIntensity) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * opacity[cell][k] * (meanIntensity[k] - scattered[cell][k]);
        }
        return 4 * Math.PI * sum;
    }
}
