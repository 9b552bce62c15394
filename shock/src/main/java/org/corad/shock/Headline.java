package org.corad.shock;

/** The numbers that sum up a shock. {@link ShockResult} gives each with an estimate of its numerical error. */
public enum Headline {
    /** Ions over heavy particles just ahead of the jump. */
    PRE_SHOCK_IONIZATION,
    /** In Pa. */
    PRE_SHOCK_PRESSURE,
    /** In Pa. */
    POST_SHOCK_PRESSURE,
    /** The heavy temperature just behind the jump, in K. */
    POST_SHOCK_TEMPERATURE,
    /** See {@link ShockProfile#halfIonizationDistance}; in m. */
    HALF_IONIZATION_DISTANCE,
    /** The largest share of ions behind the shock. */
    PEAK_IONIZATION,
    /**
     * The largest electron temperature behind the shock, in K. In gas that arrives without electrons, the first few are
     * born at the heavy temperature; those below 1% of the peak ionization do not count.
     */
    PEAK_ELECTRON_TEMPERATURE,
    /** The light inside the spectral range that leaves upstream, in W/m². */
    UPSTREAM_FLUX,
    /** The light inside the spectral range that leaves downstream, in W/m². */
    DOWNSTREAM_FLUX
}
