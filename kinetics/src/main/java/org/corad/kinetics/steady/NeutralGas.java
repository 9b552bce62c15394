package org.corad.kinetics.steady;

import java.io.Serializable;
import org.corad.core.internal.Require;
import org.corad.core.light.Continuum;
import org.corad.core.light.RadiativeRates;

/**
 * The atoms among which a laboratory's plasma burns.
 *
 * @param density of the atoms, which are nearly all in the ground state, in 1/m³
 * @param temperature of the atoms and ions, in K
 */
public record NeutralGas(double density, double temperature) implements Serializable {
    /** Checks that the density is from 0 to 1e30 and the temperature from 1 to 1e9. */
    public NeutralGas {
        Require.inRange("neutral density", density, 0, 1e30, "1/m3");
        Require.inRange("gas temperature", temperature, 1, 1e9, "K");
    }

    /**
     * Returns the radiative rates at the centre of a plasma in this gas, which reabsorbs the lines and the continuum
     * that end on the ground state. Each has the escape factor of one flight out of a uniform sphere. Lines have
     * Doppler and natural broadening, and all other light leaves.
     *
     * @param size the distance from the centre to the edge, in m
     */
    public RadiativeRates trapping(Continuum continuum, double size) {
        return EscapeFactors.of(continuum, density * Require.inRange("plasma size", size, 0, 1e20, "m"), temperature);
    }
}
