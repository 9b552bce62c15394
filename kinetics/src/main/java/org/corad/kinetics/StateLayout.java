package org.corad.kinetics;

import java.io.Serializable;

/**
 * Where each quantity stands in the arrays of a {@link KineticModel.Workspace}.
 *
 * <p>A state is the densities in 1/m³ of the bound species, the ions and the electrons, then the electron and the heavy
 * temperature in K. Sources are the rates of those densities in 1/(m³ s), then the power in W/m³ gained by the
 * electrons and by the gas as a whole.
 *
 * @param speciesCount the number of bound species, which come first
 */
public record StateLayout(int speciesCount) implements Serializable {
    /** Returns the index of the ion density and of its source. */
    public int ions() {
        return speciesCount;
    }

    /** Returns the index of the electron density and of its source. */
    public int electrons() {
        return speciesCount + 1;
    }

    /** Returns the index of the electron temperature in a state. */
    public int electronTemperature() {
        return speciesCount + 2;
    }

    /** Returns the index of the heavy temperature in a state. */
    public int heavyTemperature() {
        return speciesCount + 3;
    }

    /** Returns the index of the electrons' gain of thermal energy in the sources. */
    public int electronEnergy() {
        return speciesCount + 2;
    }

    /** Returns the index of the whole gas's gain of energy in the sources: light absorbed less light emitted. */
    public int totalEnergy() {
        return speciesCount + 3;
    }

    /** Returns the length of a state and of its sources. */
    public int size() {
        return speciesCount + 4;
    }
}
