package org.corad.radiation.internal.cell;

import java.util.Arrays;
import org.corad.core.atom.Line;
import org.corad.core.light.MutableRadiativeRates;
import org.corad.radiation.Optics;
import org.corad.radiation.OtherLines;
import org.corad.radiation.internal.kernel.Rays;
import org.corad.radiation.internal.table.LineTable;
import org.corad.radiation.internal.table.LineTable.Radiator;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;

/** The rates of one ion's lines that radiate without being transferred, in every cell of a slab. */
public final class EscapeFactors {
    private final Optics optics;
    private final LineTable table;
    private final boolean trapping;
    private final Gas[] gas;

    /** By cell and level: atoms per area, each over its relative Doppler width, from the centre to the first face. */
    private final double[][] before;

    /** The same to the last face. */
    private final double[][] after;

    /** By cell and line, in 1/s. */
    private final double[][] decays;

    /** The same for absorptions of the radiation that enters; empty while both boundaries are dark. */
    private double[][] absorptions = new double[0][];

    /** By face, the first and the last, and by line: the photons a mode that enter, on average over the directions. */
    private final double[][] entering;

    public EscapeFactors(Cell[] cells, int ion) {
        gas = Arrays.stream(cells).map(cell -> cell.ions[ion].gas).toArray(Gas[]::new);
        optics = cells[0].ions[ion].tables.optics;
        table = cells[0].ions[ion].tables.lines;
        trapping = optics.otherLines() == OtherLines.ESCAPE_FACTOR;
        before = new double[trapping ? gas.length : 0][optics.atom().levelCount()];
        after = new double[before.length][optics.atom().levelCount()];
        double[] thin = Arrays.stream(table.untransferred)
                .mapToDouble(radiator -> radiator.line.einsteinA())
                .toArray();
        entering = new double[2][thin.length];
        decays = new double[gas.length][];
        Arrays.setAll(decays, cell -> trapping ? thin.clone() : thin);
    }

    /** Sets what enters at the first face or at the last, inside the spectral range. */
    public void setBoundary(boolean first, Boundary boundary, Angles angles) {
        double[] photons = new double[table.untransferred.length];
        for (int k = 0; k < photons.length; k++) {
            Radiator radiator = table.untransferred[k];
            boolean lit = !optics.isAbsorbingOnly()
                    && radiator.line.kind() != Line.Kind.TWO_PHOTON
                    && radiator.wavelength > optics.minWavelength()
                    && radiator.wavelength < optics.maxWavelength();
            for (int angle = 0; lit && angle < angles.count(); angle++) {
                double intensity = Rays.entering(boundary, radiator.wavelength, angles.cosine(angle));
                photons[k] += angles.weight(angle) * intensity / radiator.modeIntensity;
            }
        }
        entering[first ? 0 : 1] = photons;
        if (absorptions.length == 0 && Arrays.stream(photons).anyMatch(count -> count > 0)) {
            absorptions = new double[gas.length][photons.length];
            Arrays.setAll(decays, cell -> decays[cell].clone());
        }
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
    public double update(int cell, LineShapes shapes) {
        Gas here = gas[cell];
        double doppler = dopplerWidth(here);
        double loss = 0;
        for (int k = 0; k < table.untransferred.length; k++) {
            Radiator radiator = table.untransferred[k];
            Line line = radiator.line;
            double toFirst = 0.5;
            double toLast = 0.5;
            if (trapping && line.kind() != Line.Kind.TWO_PHOTON) {
                double inverse = 1 / radiator.wavelength;
                double damping = shapes.lorentzianFwhm(radiator) * inverse / (2 * doppler);
                double perStrength = inverse / radiator.merged;
                toFirst = oneSided(radiator.strength(before[cell]) * perStrength, damping) / 2;
                toLast = oneSided(radiator.strength(after[cell]) * perStrength, damping) / 2;
                decays[cell][k] = line.einsteinA() * (toFirst + toLast);
            }
            if (absorptions.length > 0) {
                double photons = toFirst * entering[0][k] + toLast * entering[1][k];
                decays[cell][k] = line.einsteinA() * (toFirst + toLast + photons);
                absorptions[cell][k] = line.einsteinA() * radiator.weightRatio * photons;
                loss -= line.energy() * absorptions[cell][k] * here.populations[line.lower()];
            }
            loss += line.energy() * decays[cell][k] * here.populations[line.upper()];
        }
        return loss;
    }

    /** Writes a cell's rates of these lines. */
    public void write(int cell, MutableRadiativeRates out) {
        for (int k = 0; k < table.untransferred.length; k++) {
            out.setLine(
                    table.components.length + k, absorptions.length == 0 ? 0 : absorptions[cell][k], decays[cell][k]);
        }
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
