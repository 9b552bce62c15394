package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.Require;

/** The Maxwellian average of {@link Sommerfeld}'s factor, as a bicubic table in the logarithms of kT and hν. */
enum HydrogenicFreeFree implements FreeFree {
    EXACT;

    /** All logarithms are of energies in Rydbergs. */
    private static final double STEP = 0.5;

    private static final double FIRST_TEMPERATURE = -12.5;
    private static final int TEMPERATURES = 45;
    private static final double FIRST_PHOTON = -34;
    private static final int PHOTONS = 106;
    private static final double ELECTRON_STEP = 0.75;
    private static final double FIRST_ELECTRON = -21;
    private static final int ELECTRONS = 46;

    @Override
    public double gauntFactor(double electronTemperature, double photonEnergy) {
        double thermal = BOLTZMANN * Require.positive("electron temperature", electronTemperature, "K");
        double row = position(thermal, FIRST_TEMPERATURE);
        double column = position(Require.positive("photon energy", photonEnergy, "J"), FIRST_PHOTON);
        double inside = Math.max(1, Math.min(column, PHOTONS - 2));
        double value = interpolate(Math.max(1, Math.min(row, TEMPERATURES - 2)), inside);
        return column > inside
                ? value * Math.exp(0.5 * STEP * (inside - column))
                : value + Sommerfeld.SOFT_SLOPE * STEP * (inside - column);
    }

    @Override
    public String toString() {
        return "Karzas-Latter";
    }

    private static double position(double energy, double first) {
        return (Math.log(energy * (1 / Hydrogen.IONIZATION_ENERGY)) - first) / STEP;
    }

    private static double interpolate(double row, double column) {
        int i = Math.min((int) row, TEMPERATURES - 3);
        int j = Math.min((int) column, PHOTONS - 3);
        double t = column - j;
        double[][] g = Table.VALUES;
        return cubic(row - i, along(g[i - 1], j, t), along(g[i], j, t), along(g[i + 1], j, t), along(g[i + 2], j, t));
    }

    private static double along(double[] row, int j, double t) {
        return cubic(t, row[j - 1], row[j], row[j + 1], row[j + 2]);
    }

    /** The cubic through four values at -1, 0, 1 and 2. */
    private static double cubic(double t, double a, double b, double c, double d) {
        double bend = (2 - t) * (a - 2 * b + c) + (1 + t) * (b - 2 * c + d);
        return b + t * (c - b + (t - 1) * (1.0 / 6) * bend);
    }

    /** Made on first use. All temperatures share one set of electron energies, so few factors are needed. */
    private static final class Table {
        static final double[][] VALUES = averages();

        private static double[][] averages() {
            double[][] values = new double[TEMPERATURES][PHOTONS];
            double[] totals = new double[TEMPERATURES];
            for (int e = 0; e < ELECTRONS; e++) {
                double energy = Math.exp(FIRST_ELECTRON + ELECTRON_STEP * e);
                double[] factors = factors(energy);
                for (int i = 0; i < TEMPERATURES; i++) {
                    double weight = energy * Math.exp(-energy / Math.exp(FIRST_TEMPERATURE + STEP * i));
                    totals[i] += weight;
                    for (int j = 0; j < PHOTONS; j++) {
                        values[i][j] += weight * factors[j];
                    }
                }
            }
            for (int i = 0; i < TEMPERATURES; i++) {
                for (int j = 0; j < PHOTONS; j++) {
                    values[i][j] /= totals[i];
                }
            }
            return values;
        }

        private static double[] factors(double finalEnergy) {
            double[] factors = new double[PHOTONS];
            for (int j = PHOTONS - 1; j >= 0; j--) {
                double photon = Math.exp(FIRST_PHOTON + STEP * j);
                factors[j] = photon * Math.exp(STEP) < Sommerfeld.softLimit(finalEnergy)
                        ? factors[j + 1] + Sommerfeld.SOFT_SLOPE * STEP
                        : Sommerfeld.gauntFactor(finalEnergy, photon);
            }
            return factors;
        }
    }
}
