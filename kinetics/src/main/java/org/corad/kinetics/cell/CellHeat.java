package org.corad.kinetics.cell;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.kinetics.internal.parcel.Batches;
import org.corad.kinetics.internal.parcel.Parcel;

/** The enthalpies and heat capacities of a cell, and its mass fractions and temperatures. {@link CellModel} says the units. */
record CellHeat(GasLaw gasLaw) implements Serializable {
    /** That of a heavy partial density in J/kg; for a group with a temperature, that of its lowest level. */
    double enthalpy(int variable, double heavyTemperature) {
        return gasLaw.table.energy(variable, heavyTemperature, 2.5 * BOLTZMANN);
    }

    void enthalpies(double[] cell, int offset, double[] out, int outOffset) {
        CellLayout layout = gasLaw.layout;
        Batches.requireRoom("enthalpies", out, outOffset, layout.densityCount());
        double thermal = gasLaw.thermalEnergy(cell, offset);
        double heavy = gasLaw.heavyTemperature(cell, offset, thermal);
        for (int i = 0; i < layout.electrons(); i++) {
            out[outOffset + i] = enthalpy(i, heavy);
        }
        for (int k = 0; k < gasLaw.warmGroups.length; k++) {
            double partial = cell[offset + gasLaw.warmGroups[k]];
            out[outOffset + gasLaw.warmGroups[k]] += partial > 0 ? gasLaw.groupEnergy(cell, offset, k) / partial : 0;
        }
        out[outOffset + layout.electrons()] =
                2.5 * BOLTZMANN * gasLaw.electronTemperature(cell, offset, thermal) / ELECTRON_MASS;
    }

    /** With a given heat capacity over k for each particle's translation. */
    double capacity(double[] cell, int offset, double perParticle) {
        double heavy = gasLaw.heavyTemperature(cell, offset, gasLaw.thermalEnergy(cell, offset));
        double particles =
                gasLaw.heavyParticles(cell, offset) + gasLaw.particles(cell, offset, gasLaw.layout.electrons());
        return (perParticle * BOLTZMANN * particles + gasLaw.table.internalCapacity(cell, offset, heavy))
                / gasLaw.density(cell, offset);
    }

    double toPrimitives(double[] cell, int offset, double[] out, int outOffset) {
        CellLayout layout = gasLaw.layout;
        Batches.requireRoom("primitives", out, outOffset, layout.size());
        double thermal = gasLaw.thermalEnergy(cell, offset);
        double density = gasLaw.density(cell, offset);
        double heavy = gasLaw.heavyTemperature(cell, offset, thermal);
        double electron = gasLaw.electronTemperature(cell, offset, thermal);
        for (int i = 0; i < layout.electronEnergy(); i++) {
            out[outOffset + i] = Math.max(0, cell[offset + i]) / density;
        }
        out[outOffset + layout.electronEnergy()] = electron;
        out[outOffset + layout.internalEnergy()] = heavy;
        return density;
    }

    /** The composition is checked as if it were a cell of unit density, so that a refused call writes nothing. */
    void writeComposition(double density, double[] primitives, int offset, double[] cell, int cellOffset) {
        CellLayout layout = gasLaw.layout;
        Batches.requireRoom("cell", cell, cellOffset, layout.size());
        Require.inRange("sum of the mass fractions", gasLaw.density(primitives, offset), 0.99, 1.01, "");
        Require.inRange("density", density, 1e-100, 1e100, "kg/m3");
        Require.inRange(
                "electron temperature",
                primitives[offset + layout.electronEnergy()],
                Parcel.COLDEST,
                Parcel.HOTTEST,
                "K");
        Require.inRange(
                "heavy temperature", primitives[offset + layout.internalEnergy()], Parcel.COLDEST, Parcel.HOTTEST, "K");
        for (int i = 0; i < layout.electronEnergy(); i++) {
            cell[cellOffset + i] = density * primitives[offset + i];
        }
    }

    void setInternalEnergy(double[] cell, int offset, double energy) {
        double thermal = gasLaw.thermalEnergy(cell, offset);
        double formation = gasLaw.formationEnergy(cell, offset);
        Require.inRange("internal energy", energy, formation + 1e-6 * thermal, formation + 1e6 * thermal, "J/m3");
        cell[offset + gasLaw.layout.electronEnergy()] *= (energy - formation) / thermal;
        cell[offset + gasLaw.layout.internalEnergy()] = energy;
    }
}
