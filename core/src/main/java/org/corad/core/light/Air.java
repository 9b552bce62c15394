package org.corad.core.light;

import org.corad.core.internal.Require;

/**
 * Wavelengths in standard air (15 °C, 101325 Pa, dry), by the five-parameter formula of Peck and Reeder, J. Opt. Soc.
 * Am. 62, 958 (1972), as in NIST's tables. Every other wavelength in CoRad is in vacuum.
 */
public final class Air {
    /** The vacuum wavelength in m below which air is opaque and wavelengths are quoted in vacuum only. */
    public static final double MIN_WAVELENGTH = 200e-9;

    private Air() {}

    /** Returns the wavelength in air in m, from a vacuum wavelength in m of at least {@link #MIN_WAVELENGTH}. */
    public static double fromVacuum(double vacuumWavelength) {
        Require.inRange("vacuum wavelength", vacuumWavelength, MIN_WAVELENGTH, Double.MAX_VALUE, "m");
        double squared = Math.pow(1e-6 / vacuumWavelength, 2);
        return vacuumWavelength
                / (1 + 1e-8 * (8060.51 + 2_480_990 / (132.274 - squared) + 17_455.7 / (39.32957 - squared)));
    }
}
