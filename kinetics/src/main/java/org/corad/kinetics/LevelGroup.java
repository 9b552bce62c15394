package org.corad.kinetics;

import java.io.Serializable;
import java.util.List;

/**
 * Levels that a {@link KineticModel} carries together.
 *
 * <p>A group without a temperature is one species. A group with one is two neighbouring species, at the group's lowest
 * and highest energy, whose densities add up to the group's atoms and whose energies add up to the group's energy.
 * The group's mean energy is possible exactly when both densities are not negative.
 *
 * @param name a name for people
 * @param levels the indices of the levels, in order of energy
 * @param firstSpecies the index of the group's species, or of the lower of its two
 * @param hasTemperature whether the group carries its own energy
 */
public record LevelGroup(String name, List<Integer> levels, int firstSpecies, boolean hasTemperature)
        implements Serializable {
    /** Copies the list. */
    public LevelGroup {
        levels = List.copyOf(levels);
    }
}
