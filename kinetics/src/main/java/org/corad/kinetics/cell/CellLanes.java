package org.corad.kinetics.cell;

import static org.corad.kinetics.cell.GasLaw.HEAT_CAPACITY;
import static org.corad.kinetics.internal.model.LaneSources.LANES;

import java.util.Arrays;
import org.corad.kinetics.internal.model.LaneSources;
import org.corad.kinetics.internal.parcel.Parcel;

/**
 * The twin of {@link GasLaw}'s reading and writing with cells as lanes, for a lone model. It takes only cells that need no
 * rule for rounded input. One thread owns it.
 */
final class CellLanes {
    private final GasLaw gasLaw;
    private final LaneSources kinetics;
    private final int size;
    private final double[][] states;
    private final double[][] rates;
    private final double[] heavy = new double[LANES];
    private final double[] stored = new double[LANES];

    CellLanes(GasLaw gasLaw, LaneSources kinetics) {
        this.gasLaw = gasLaw;
        this.kinetics = kinetics;
        size = gasLaw.layout.size();
        states = new double[size][LANES];
        rates = new double[size][LANES];
    }

    /** Writes the sources of some cells at their places in another array, or returns false having written nothing. */
    boolean sources(double[] cells, int offset, int stride, int count, double[] sources) {
        if (!read(cells, offset, stride, count)) {
            return false;
        }
        findTemperatures(count);
        if (!kinetics.sources(states, count, rates)) {
            return false;
        }
        write(sources, offset, stride, count);
        return true;
    }

    /** Returns whether all cells are usual ones. It leaves the two kinds of heat in the temperatures' places. */
    boolean read(double[] cells, int offset, int stride, int count) {
        Arrays.fill(heavy, 0, count, 0);
        Arrays.fill(stored, 0, count, 0);
        for (int i = 0; i < gasLaw.layout.electrons(); i++) {
            if (!readDensity(i, cells, offset + i, stride, count)) {
                return false;
            }
        }
        for (int k = 0; k < gasLaw.widths.length; k++) {
            if (!readGroupEnergy(k, cells, offset + gasLaw.layout.groupEnergy(k), stride, count)) {
                return false;
            }
        }
        return readHeat(cells, offset, stride, count);
    }

    private boolean readDensity(int variable, double[] cells, int first, int stride, int count) {
        double[] particles = states[gasLaw.species[variable]];
        double inverseMass = gasLaw.inverseMasses[variable];
        double formation = gasLaw.formation[variable];
        for (int lane = 0; lane < count; lane++) {
            double partial = cells[first + lane * stride];
            if (!(partial >= 0)) {
                return false;
            }
            particles[lane] = partial * inverseMass;
            heavy[lane] += partial * inverseMass;
            stored[lane] += partial * formation;
        }
        return true;
    }

    private boolean readGroupEnergy(int k, double[] cells, int first, int stride, int count) {
        double[] low = states[gasLaw.species[gasLaw.warmGroups[k]]];
        double[] high = states[gasLaw.species[gasLaw.warmGroups[k]] + 1];
        double width = gasLaw.widths[k];
        for (int lane = 0; lane < count; lane++) {
            double energy = cells[first + lane * stride];
            double raised = energy / width;
            if (!(energy >= 0 && raised < low[lane])) {
                return false;
            }
            high[lane] = raised;
            low[lane] -= raised;
            stored[lane] += energy;
        }
        return true;
    }

    private boolean readHeat(double[] cells, int offset, int stride, int count) {
        CellLayout layout = gasLaw.layout;
        double inverseMass = gasLaw.inverseMasses[layout.electrons()];
        double[] electrons = states[size - 3];
        double[] electronHeat = states[size - 2];
        double[] heavyHeat = states[size - 1];
        for (int lane = 0; lane < count; lane++) {
            int at = offset + lane * stride;
            double free = cells[at + layout.electrons()] * inverseMass;
            double energy = cells[at + layout.electronEnergy()];
            double heat = cells[at + layout.internalEnergy()] - stored[lane] - energy;
            if (!(heavy[lane] > 0
                    && heat > 0
                    && heat + heavy[lane] < Double.POSITIVE_INFINITY
                    && energy > HEAT_CAPACITY * free * Parcel.COLDEST
                    && energy < HEAT_CAPACITY * free * Parcel.HOTTEST)) {
                return false;
            }
            electrons[lane] = free;
            electronHeat[lane] = energy;
            heavyHeat[lane] = heat;
        }
        return true;
    }

    private void findTemperatures(int count) {
        divideByCapacity(states[size - 2], states[size - 3], count);
        divideByCapacity(states[size - 1], heavy, count);
    }

    private static void divideByCapacity(double[] heat, double[] particles, int count) {
        for (int lane = 0; lane < count; lane++) {
            heat[lane] /= HEAT_CAPACITY * particles[lane];
        }
    }

    private void write(double[] out, int offset, int stride, int count) {
        for (int i = 0; i < gasLaw.masses.length; i++) {
            spread(gasLaw.masses[i], rates[gasLaw.species[i]], out, offset + i, stride, count);
        }
        for (int k = 0; k < gasLaw.widths.length; k++) {
            int group = gasLaw.warmGroups[k];
            double[] high = rates[gasLaw.species[group] + 1];
            for (int lane = 0; lane < count; lane++) {
                out[offset + group + lane * stride] += gasLaw.masses[group] * high[lane];
            }
            spread(gasLaw.widths[k], high, out, offset + gasLaw.layout.groupEnergy(k), stride, count);
        }
        for (int i = size - 2; i < size; i++) {
            spread(1, rates[i], out, offset + i, stride, count);
        }
    }

    private static void spread(double factor, double[] lanes, double[] out, int first, int stride, int count) {
        for (int lane = 0; lane < count; lane++) {
            out[first + lane * stride] = factor * lanes[lane];
        }
    }
}
