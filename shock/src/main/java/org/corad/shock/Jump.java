package org.corad.shock;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Locale;
import org.corad.core.thermo.PlasmaState;

/** The relations across the discontinuity, in which no level's share of the gas changes. */
public enum Jump {
    /** Rankine and Hugoniot's relations for the whole gas: mass, momentum and energy are conserved. */
    CONSERVATIVE,

    /**
     * The relations behind Table 1 of the paper: the heavy temperature rises by the ratio that a one-temperature gas
     * would have. The heat that the electrons did not take is lost, so use this only to reproduce that table.
     */
    PUBLISHED;

    /**
     * Returns the state just behind a shock.
     *
     * @throws IllegalArgumentException if the flow ahead is not supersonic
     */
    public FlowState across(FlowState ahead, ElectronCompression electrons) {
        requireSupersonic(ahead);
        PlasmaState gas = ahead.plasma();
        double mach2 = ahead.machNumber() * ahead.machNumber();
        double compression = 4 * mach2 / (mach2 + 3);
        double pressureRatio = (5 * mach2 - 1) / 4;
        double electronTemperature = gas.electronTemperature() * electrons.heating(compression);
        double heavyTemperature = this == PUBLISHED
                ? gas.heavyTemperature() * pressureRatio / compression
                : (gas.pressure() * pressureRatio / (compression * BOLTZMANN)
                                - gas.electronDensity() * electronTemperature)
                        / gas.heavyDensity();
        return new FlowState(
                gas.compressed(compression).withTemperatures(heavyTemperature, electronTemperature),
                ahead.velocity() / compression);
    }

    static void requireSupersonic(FlowState flow) {
        if (!(flow.machNumber() > 1)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "speed = %s m/s is Mach %.3f; a shock needs more than the speed of sound, %.1f m/s",
                    flow.velocity(),
                    flow.machNumber(),
                    flow.plasma().frozenSoundSpeed()));
        }
    }
}
