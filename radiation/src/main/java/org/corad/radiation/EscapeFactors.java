package org.corad.radiation;

import java.util.Arrays;
import org.corad.core.atom.Line;
import org.corad.radiation.LineTable.Radiator;
import org.corad.radiation.line.StarkBroadening;

/** The decay rates of the lines that radiate without being transferred, in every cell of a slab. */
final class EscapeFactors {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private final LineTable table;
    private final StarkBroadening stark;
    private final boolean trapping;
    private final Gas[] gas;
    private final double[] widths;

    /** By cell and level: atoms per area, each over its relative Doppler width, from the centre to the first face. */
    private final double[][] before;

    /** The same to the last face. */
    private final double[][] after;

    /** By cell and line, in 1/s. */
    private final double[][] decays;

    EscapeFactors(Optics optics, Gas[] gas, double[] widths) {
        table = optics.lineTable();
        stark = optics.stark();
        trapping = optics.otherLines() == OtherLines.ESCAPE_FACTOR;
        this.gas = gas;
        this.widths = widths;
        before = new double[trapping ? gas.length : 0][optics.atom().levelCount()];
        after = new double[before.length][optics.atom().levelCount()];
        double[] thin = Arrays.stream(table.untransferred)
                .mapToDouble(radiator -> radiator.line.einsteinA())
                .toArray();
        decays = new double[gas.length][];
        Arrays.setAll(decays, cell -> trapping ? thin.clone() : thin);
    }

    /** Sums the columns of the gas as it is now. */
    void prepare() {
        if (trapping) {
            accumulate(before, 0, 1);
            accumulate(after, gas.length - 1, -1);
        }
    }

    private void accumulate(double[][] columns, int start, int step) {
        double previousPath = 0;
        for (int cell = start; cell >= 0 && cell < gas.length; cell += step) {
            double path = widths[cell] / (2 * dopplerWidth(gas[cell]));
            int previous = cell == start ? cell : cell - step;
            for (int level = 0; level < columns[cell].length; level++) {
                double behind = cell == start ? 0 : columns[previous][level];
                columns[cell][level] =
                        behind + previousPath * gas[previous].populations[level] + path * gas[cell].populations[level];
            }
            previousPath = path;
        }
    }

    /** Updates a cell's decay rates and returns the power that they lose, in W/m³. */
    double update(int cell) {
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

    double decay(int cell, int line) {
        return decays[cell][line];
    }

    private double dopplerWidth(Gas here) {
        return Math.sqrt(2) * table.relativeSigma(here.heavyTemperature, here.turbulentSpeed);
    }

    /**
     * Approximates {@code ∫ φ E2(τφ) dx}, the chance that a photon sent into one hemisphere crosses a slab. It joins
     * the exact limits of a thin slab, a thick Doppler core, {@code 1/(2τ √ln τ)}, and thick wings, {@code (2/3)
     * √(a/τ)}.
     *
     * @param depth the optical depth τ, integrated over the offset in Doppler widths
     * @param damping the Lorentzian half-width a, in Doppler widths
     */
    static double oneSided(double depth, double damping) {
        if (depth < 1e-9) {
            return 1;
        }
        double centre = depth / ROOT_PI;
        double core = 1 / (1 + depth * Math.sqrt(2 * Math.log(2 + centre * centre)));
        double wings = Math.sqrt(damping / (damping + 2.25 * depth));
        return core + (1 - core) * wings;
    }
}
