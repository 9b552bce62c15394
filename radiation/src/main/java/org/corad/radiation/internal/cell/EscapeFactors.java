package org.corad.radiation.internal.cell;

import java.util.Arrays;
import org.corad.core.atom.Line;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.LineTable.Radiator;
import org.corad.radiation.internal.table.OpticsTables;
import org.corad.radiation.line.StarkBroadening;
import org.corad.radiation.transfer.DepthGrid;

/** The decay rates of the lines that radiate without being transferred, in every cell of a slab. */
public final class EscapeFactors {

    private final LineTable table;
    private final StarkBroadening stark;
    private final boolean trapping;
    private final Gas[] gas;

    /** By cell and level: atoms per area, each over its relative Doppler width, from the centre to the first face. */
    private final double[][] before;

    /** The same to the last face. */
    private final double[][] after;

    /** By cell and line, in 1/s. */
    private final double[][] decays;

    public EscapeFactors(OpticsTables tables, Gas[] gas) {
        Optics optics = tables.optics;
        table = tables.lines;
        stark = optics.stark();
        trapping = optics.otherLines() == OtherLines.ESCAPE_FACTOR;
        this.gas = gas;
        before = new double[trapping ? gas.length : 0][optics.atom().levelCount()];
        after = new double[before.length][optics.atom().levelCount()];
        double[] thin = Arrays.stream(table.untransferred)
                .mapToDouble(radiator -> radiator.line.einsteinA())
                .toArray();
        decays = new double[gas.length][];
        Arrays.setAll(decays, cell -> trapping ? thin.clone() : thin);
    }

    /** Sums the columns of the gas as it is now. */
    public void prepare(DepthGrid grid) {
        if (trapping) {
            accumulate(grid, before, 0, 1);
            accumulate(grid, after, gas.length - 1, -1);
        }
    }

    private void accumulate(DepthGrid grid, double[][] columns, int start, int step) {
        double previousPath = 0;
        for (int cell = start; cell >= 0 && cell < gas.length; cell += step) {
            double doppler = dopplerWidth(gas[cell]);
            double path = (step > 0 ? grid.before(cell) : grid.after(cell)) / doppler;
            int previous = cell == start ? cell : cell - step;
            for (int level = 0; level < columns[cell].length; level++) {
                double behind = cell == start ? 0 : columns[previous][level];
                columns[cell][level] =
                        behind + previousPath * gas[previous].populations[level] + path * gas[cell].populations[level];
            }
            previousPath = (step > 0 ? grid.after(cell) : grid.before(cell)) / doppler;
        }
    }

    /** Updates a cell's decay rates and returns the power that they lose, in W/m³. */
    public double update(int cell) {
        Gas here = gas[cell];
        double plasma = stark.plasmaFactor(here.electronDensity, here.electronTemperature);
        double doppler = dopplerWidth(here);
        double loss = 0;
        for (int k = 0; k < table.untransferred.length; k++) {
            Radiator radiator = table.untransferred[k];
            Line line = radiator.line;
            if (trapping && line.kind() != Line.Kind.TWO_PHOTON) {
                double inverse = 1 / radiator.wavelength;
                double damping = radiator.lorentzianFwhm(plasma) * inverse / (2 * doppler);
                decays[cell][k] = line.einsteinA()
                        * (oneSided(radiator.strength(before[cell]) * inverse, damping)
                                + oneSided(radiator.strength(after[cell]) * inverse, damping))
                        / 2;
            }
            loss += line.energy() * decays[cell][k] * here.populations[line.upper()];
        }
        return loss;
    }

    public double decay(int cell, int line) {
        return decays[cell][line];
    }

    private double dopplerWidth(Gas here) {
        return Math.sqrt(2) * table.relativeSigma(here.heavyTemperature, here.turbulentSpeed);
    }

    /**
     * Approximates {@code ∫ φ E2(τφ) dx}, the chance that a photon sent into one hemisphere crosses a slab. It joins
     * the exact limits of a thin slab, a thick Doppler core, {@code 1/(2τ √ln τ)}, and thick wings, {@code (2/3)
     * √(a/τ)}, which let out at most the photons emitted beyond the core.
     *
     * @param depth the optical depth τ, integrated over the offset in Doppler widths
     * @param damping the Lorentzian half-width a, in Doppler widths
     */
    static double oneSided(double depth, double damping) {
        if (depth < 1e-9) {
            return 1;
        }
        double edge = Math.log(2 + depth * depth / Math.PI);
        double core = 1 / (1 + depth * Math.sqrt(2 * edge));
        double wings = damping / Math.sqrt(damping * (damping + 2.25 * depth) + Math.PI * Math.PI / 8 * edge);
        return core + (1 - core) * wings;
    }
}
