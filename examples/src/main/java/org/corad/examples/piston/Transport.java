package org.corad.examples.piston;

import static org.corad.examples.piston.Hllc.DENSITY;
import static org.corad.examples.piston.Hllc.ENERGY;
import static org.corad.examples.piston.Hllc.MASS;
import static org.corad.examples.piston.Hllc.MOMENTUM;
import static org.corad.examples.piston.Hllc.PRESSURE;
import static org.corad.examples.piston.Hllc.VELOCITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.cell.CellLayout;
import org.corad.kinetics.cell.CellModel;

/**
 * Moves a frozen plasma by the MUSCL-Hancock scheme, of second order in space and time. One thread owns it.
 *
 * <p>A row of primitives is density, velocity and pressure, then one ratio for each of the cell's variables but the
 * internal energy. Partial densities are taken over the density, and each energy over the partial density that carries
 * it, so that limiting cannot make a temperature impossible. The electrons' energy travels as their entropy,
 * {@code e_e / ρ^(γ-1)}: it does their compression work and keeps them isentropic through a shock.
 */
final class Transport {
    private static final int FIRST_RATIO = 3;

    private final CellModel model;
    private final CellLayout layout;
    private final int carried;
    private final double gamma;
    private final int[] carriers;
    private final double[] formation;
    private final double[] left;
    private final double[] right;

    Transport(CellModel model) {
        this.model = model;
        layout = model.layout();
        carried = layout.internalEnergy();
        gamma = 1 + model.pressureDerivative(layout.internalEnergy());
        formation = new double[carried];
        Arrays.setAll(formation, k -> -model.pressureDerivative(k) / (gamma - 1));
        List<LevelGroup> groups = model.kinetics().groups();
        carriers = IntStream.concat(
                        IntStream.range(0, groups.size())
                                .filter(g -> groups.get(g).hasTemperature()),
                        IntStream.of(layout.electrons()))
                .toArray();
        left = new double[width()];
        right = new double[width()];
    }

    /** The length of a row of primitives or of fluxes. */
    int width() {
        return FIRST_RATIO + carried;
    }

    /** Writes a cell's primitives, given its velocity. */
    void toPrimitives(double[] cells, int offset, double velocity, double[] row) {
        double density = model.massDensity(cells, offset);
        row[DENSITY] = density;
        row[VELOCITY] = velocity;
        row[PRESSURE] = model.pressure(cells, offset);
        for (int k = 0; k < carried; k++) {
            double base = k < layout.densityCount() ? density : cells[offset + carriers[k - layout.densityCount()]];
            row[FIRST_RATIO + k] = base > 0 ? cells[offset + k] / base : 0;
        }
        row[FIRST_RATIO + layout.electronEnergy()] /= Math.pow(density, gamma - 1);
    }

    /** Writes the fluxes between rows {@code after - 1} and {@code after}; the ratio is the step over the cell width. */
    void flux(double[][] rows, int after, double ratio, double[] flux) {
        extrapolate(rows, after - 1, 1, ratio, left);
        extrapolate(rows, after, -1, ratio, right);
        Hllc.flux(gamma, left, right, flux);
        double[] upwind = flux[MASS] >= 0 ? left : right;
        double fractions = 0;
        for (int k = 0; k < layout.densityCount(); k++) {
            fractions += upwind[FIRST_RATIO + k];
        }
        for (int k = 0; k < carried; k++) {
            double base = k < layout.densityCount()
                    ? flux[MASS] / fractions
                    : flux[FIRST_RATIO + carriers[k - layout.densityCount()]];
            flux[FIRST_RATIO + k] = base * upwind[FIRST_RATIO + k];
            flux[ENERGY] += formation[k] * flux[FIRST_RATIO + k];
        }
    }

    /** Applies the fluxes in and out of a cell whose old primitives are given, and returns its new velocity. */
    double update(double[] cells, int offset, double[] row, double[] in, double[] out, double ratio) {
        double momentum = row[DENSITY] * row[VELOCITY];
        double energy = cells[offset + layout.internalEnergy()] + 0.5 * momentum * row[VELOCITY];
        cells[offset + layout.electronEnergy()] /= Math.pow(row[DENSITY], gamma - 1);
        for (int k = 0; k < carried; k++) {
            cells[offset + k] += ratio * (in[FIRST_RATIO + k] - out[FIRST_RATIO + k]);
        }
        momentum += ratio * (in[MOMENTUM] - out[MOMENTUM]);
        energy += ratio * (in[ENERGY] - out[ENERGY]);
        double density = model.massDensity(cells, offset);
        cells[offset + layout.electronEnergy()] *= Math.pow(density, gamma - 1);
        cells[offset + layout.internalEnergy()] = energy - 0.5 * momentum * momentum / density;
        return momentum / density;
    }

    /** Writes the primitives on one face of a cell, half a step ahead. */
    private void extrapolate(double[][] rows, int cell, int side, double ratio, double[] face) {
        double[] before = rows[cell - 1];
        double[] row = rows[cell];
        double[] after = rows[cell + 1];
        for (int k = 0; k < face.length; k++) {
            face[k] = vanLeer(row[k] - before[k], after[k] - row[k]);
        }
        double velocitySlope = face[VELOCITY];
        double pressureSlope = face[PRESSURE];
        double reach = 0.5 * (side - ratio * row[VELOCITY]);
        for (int k = 0; k < face.length; k++) {
            face[k] = row[k] + (k < FIRST_RATIO ? reach : Math.max(-0.5, Math.min(0.5, reach))) * face[k];
        }
        face[DENSITY] -= 0.5 * ratio * row[DENSITY] * velocitySlope;
        face[VELOCITY] -= 0.5 * ratio * pressureSlope / row[DENSITY];
        face[PRESSURE] -= 0.5 * ratio * gamma * row[PRESSURE] * velocitySlope;
        if (!(face[DENSITY] > 0 && face[PRESSURE] > 0)) {
            System.arraycopy(row, 0, face, 0, face.length);
        }
    }

    private static double vanLeer(double backward, double forward) {
        return backward * forward > 0 ? 2 * backward * forward / (backward + forward) : 0;
    }
}
