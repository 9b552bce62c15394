package org.corad.reduced;

import java.io.Serializable;

/**
 * A process between groups, or between a group and the ion: its coefficient k, and the paper's energy-transfer rates G.
 * Energies count from the ground state, so the ion's is the ionization energy.
 *
 * @param coefficient k, in the unit that the method returning it states
 * @param energyLeaving k with each transition weighted by the energy of its first level, in J times that unit
 * @param energyArriving k with each transition weighted by the energy of its last level, in J times that unit
 */
public record GroupRate(double coefficient, double energyLeaving, double energyArriving) implements Serializable {
    static final GroupRate ZERO = new GroupRate(0, 0, 0);

    /** Returns this rate with one more transition between two energies in J. */
    GroupRate plus(double rate, double from, double to) {
        return new GroupRate(coefficient + rate, energyLeaving + rate * from, energyArriving + rate * to);
    }
}
