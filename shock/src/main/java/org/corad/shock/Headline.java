package org.corad.shock;

import org.corad.core.thermo.PlasmaState;

/** The numbers that sum up a shock. {@link ShockResult} gives each with an estimate of its discretisation error. */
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
    DOWNSTREAM_FLUX;

    double of(ShockProfile profile, EnergyBalance balance) {
        return switch (this) {
            case PRE_SHOCK_IONIZATION -> profile.preShock().plasma().ionizationDegree();
            case PRE_SHOCK_PRESSURE -> profile.preShock().plasma().pressure();
            case POST_SHOCK_PRESSURE -> profile.postShock().plasma().pressure();
            case POST_SHOCK_TEMPERATURE -> profile.postShock().plasma().heavyTemperature();
            case HALF_IONIZATION_DISTANCE -> profile.halfIonizationDistance();
            case PEAK_IONIZATION -> profile.peak(PlasmaState::ionizationDegree);
            case PEAK_ELECTRON_TEMPERATURE -> peakElectronTemperature(profile);
            case UPSTREAM_FLUX -> balance.upstreamFlux();
            case DOWNSTREAM_FLUX -> balance.downstreamFlux();
        };
    }

    private static double peakElectronTemperature(ShockProfile profile) {
        double peak = profile.peak(PlasmaState::ionizationDegree);
        double least = profile.postShock().plasma().ionizationDegree() < 1e-12 * peak ? 0.01 * peak : 0;
        return profile.peak(gas -> gas.ionizationDegree() >= least ? gas.electronTemperature() : 0);
    }
}
