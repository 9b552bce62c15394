package org.corad.core;

/** Physical constants in SI units, from CODATA 2022. */
public final class Constants {
    /** Planck's constant in J s. */
    public static final double PLANCK = 6.62607015e-34;

    /** The speed of light in m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** Boltzmann's constant in J/K. */
    public static final double BOLTZMANN = 1.380649e-23;

    /** The elementary charge in C. */
    public static final double ELEMENTARY_CHARGE = 1.602176634e-19;

    /** One electronvolt in J. */
    public static final double ELECTRON_VOLT = ELEMENTARY_CHARGE;

    /** Avogadro's constant in 1/mol. */
    public static final double AVOGADRO = 6.02214076e23;

    /** The electron's mass in kg. */
    public static final double ELECTRON_MASS = 9.1093837139e-31;

    /** The proton's mass in kg. */
    public static final double PROTON_MASS = 1.67262192595e-27;

    /** The atomic mass unit in kg. */
    public static final double ATOMIC_MASS_UNIT = 1.66053906892e-27;

    /** The permittivity of the vacuum in F/m. */
    public static final double VACUUM_PERMITTIVITY = 8.8541878188e-12;

    /** The Bohr radius in m. */
    public static final double BOHR_RADIUS = 5.29177210544e-11;

    /** The fine-structure constant. */
    public static final double FINE_STRUCTURE = 7.2973525643e-3;

    /** The Rydberg constant for an infinitely heavy nucleus, in 1/m. */
    public static final double RYDBERG_CONSTANT = 10_973_731.568157;

    /** Planck's constant times the speed of light, in J m: a photon's energy times its wavelength. */
    public static final double HC = PLANCK * SPEED_OF_LIGHT;

    private Constants() {}
}
