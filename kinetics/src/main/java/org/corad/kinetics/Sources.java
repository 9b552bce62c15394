package org.corad.kinetics;

import java.io.Serializable;
import java.util.List;

/**
 * How fast a plasma changes.
 *
 * @param species the net production of each of the model's bound species, in 1/(m³ s)
 * @param ionization the net production of ions, and of electrons, in 1/(m³ s)
 * @param electronEnergy the electrons' gain of thermal energy, in W/m³
 * @param totalEnergy the whole gas's gain of energy from light, in W/m³; negative when it cools
 */
public record Sources(List<Double> species, double ionization, double electronEnergy, double totalEnergy)
        implements Serializable {
    /** Copies the list. */
    public Sources {
        species = List.copyOf(species);
    }
}
