package org.corad.core.light;

import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.jspecify.annotations.Nullable;

/**
 * The radiative coefficients that depend on the electron temperature, with their derivatives: scratch that
 * {@link RadiativeRates#continuum} fills. One thread owns it.
 */
public final class ContinuumRates {
    /** Captures by level, the electron energy they take by level, then free-free emission and absorption. */
    private final double[] values;

    private final double[] slopes;
    private final int levels;

    // The slopes are found only when asked for, from these.
    private final double[] slopeFactors;
    private @Nullable LogTable slopeTable;
    private double temperature;

    /** Makes scratch for one atom. */
    public ContinuumRates(Atom atom) {
        levels = atom.levelCount();
        values = new double[size(atom)];
        slopes = new double[size(atom)];
        slopeFactors = new double[size(atom)];
    }

    /** Returns the coefficient of radiative recombination into a level, in m³/s. */
    public double recombination(int level) {
        return values[level];
    }

    /** Returns the derivative of {@link #recombination} with the electron temperature, in m³/(s K). */
    public double recombinationSlope(int level) {
        return slopes()[level];
    }

    /** Returns the thermal energy that those captures take from the electrons, in W m³. */
    public double recombinationCooling(int level) {
        return values[levels + level];
    }

    /** Returns the derivative of {@link #recombinationCooling} with the electron temperature, in W m³/K. */
    public double recombinationCoolingSlope(int level) {
        return slopes()[levels + level];
    }

    /** Returns free-free emission less absorption, per electron density and ion density, in W m³. */
    public double freeFreeCooling() {
        return values[2 * levels] - values[2 * levels + 1];
    }

    /** Returns the derivative of {@link #freeFreeCooling} with the electron temperature, in W m³/K. */
    public double freeFreeCoolingSlope() {
        return slopes()[2 * levels] - slopes[2 * levels + 1];
    }

    static int size(Atom atom) {
        return 2 * atom.levelCount() + 2;
    }

    /** Reads a table laid out like this object, and multiplies each entry by its own factor. */
    void fill(LogTable table, double temperature, double[] factors, double freeFreeHeating) {
        if (factors.length != values.length) {
            throw new IllegalArgumentException("the continuum scratch has " + levels + " levels but the light has "
                    + (factors.length / 2 - 1) + "; both must be made for one atom");
        }
        table.values(temperature, values);

        for (int k = 0; k < values.length; k++) {
            values[k] *= factors[k];
        }
        values[2 * levels + 1] += freeFreeHeating;
        System.arraycopy(factors, 0, slopeFactors, 0, factors.length);
        slopeTable = table;
        this.temperature = temperature;
    }

    private double[] slopes() {
        if (slopeTable != null) {
            slopeTable.slopes(temperature, slopes);
            slopeTable = null;
            for (int k = 0; k < slopes.length; k++) {
                slopes[k] *= slopeFactors[k];
            }
        }
        return slopes;
    }
}
