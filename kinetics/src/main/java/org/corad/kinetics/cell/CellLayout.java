package org.corad.kinetics.cell;

import java.io.Serializable;
import org.corad.core.internal.Require;

/**
 * Where each conserved variable stands in a cell. Partial densities in kg/m³ come first: one for each group of levels,
 * then the ions and the electrons. Energies in J/m³ follow: one for each group that has a temperature, then the
 * electrons' thermal energy and the total internal energy. In a state-to-state model each level is a group.
 *
 * <p>In a mixture, the groups and ions of all other models, and then H2, count as further groups after the main atom's.
 * So {@link #ions} is the main element's first ion, or that ion's ground state if it has levels; {@link CellModel#variableNames} names them all.
 *
 * @param groupCount the number of groups, whose partial densities start at index 0
 * @param groupEnergyCount the number of groups with a temperature
 */
public record CellLayout(int groupCount, int groupEnergyCount) implements Serializable {
    /** Returns the index of the ions' partial density. */
    public int ions() {
        return groupCount;
    }

    /** Returns the index of the electrons' partial density. */
    public int electrons() {
        return groupCount + 1;
    }

    /** Returns the number of partial densities, which add up to the mass density. */
    public int densityCount() {
        return groupCount + 2;
    }

    /**
     * Returns the index of the energy of the k-th group with a temperature. It counts from the group's lowest level, so
     * a cold group loses no digits.
     */
    public int groupEnergy(int k) {
        return densityCount() + Require.inRange("index of a group energy", k, 0, groupEnergyCount - 1);
    }

    /** Returns the index of the electrons' thermal energy, {@code 1.5 n_e k T_e}. */
    public int electronEnergy() {
        return densityCount() + groupEnergyCount;
    }

    /** Returns the index of the total internal energy: all heat, excitation and ionization, and no kinetic energy. */
    public int internalEnergy() {
        return electronEnergy() + 1;
    }

    /** Returns the number of variables in a cell. */
    public int size() {
        return electronEnergy() + 2;
    }
}
