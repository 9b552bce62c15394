package org.corad.core.light;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.HC;
import static org.corad.core.Constants.SPEED_OF_LIGHT;

import org.corad.core.internal.Require;

/** Black-body light. */
public final class Planck {
    private Planck() {}

    /** Returns the intensity per wavelength in W/(m³ sr), at a vacuum wavelength in m and a temperature in K. */
    public static double intensity(double wavelength, double temperature) {
        return intensityPerOccupation(wavelength) * occupation(HC / wavelength, temperature);
    }

    /** Returns the mean number of photons in a mode, at a photon energy in J and a temperature in K. */
    public static double occupation(double photonEnergy, double temperature) {
        Require.positive("photon energy", photonEnergy, "J");
        return 1 / Math.expm1(photonEnergy / (BOLTZMANN * Require.positive("temperature", temperature, "K")));
    }

    /** Returns {@code 2hc²/λ⁵}, the intensity in W/(m³ sr) of one photon a mode, at a vacuum wavelength in m. */
    public static double intensityPerOccupation(double wavelength) {
        double squared = Require.positive("wavelength", wavelength, "m") * wavelength;
        return 2 * HC * SPEED_OF_LIGHT / (squared * squared * wavelength);
    }
}
