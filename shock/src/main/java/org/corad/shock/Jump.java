package org.corad.shock;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.Locale;
import org.corad.core.internal.Populations;
import org.corad.core.thermo.PlasmaState;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The relations across the discontinuity, in which no species' fraction of the gas changes. */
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
        double compression = compression(ahead, electrons);
        double pressureRatio = 1 + ahead.massFlux() * ahead.velocity() * (1 - 1 / compression) / gas.pressure();
        double electronTemperature = gas.electronTemperature() * electrons.heating(compression);
        double heavyTemperature = this == PUBLISHED
                ? gas.heavyTemperature() * pressureRatio / compression
                : (gas.pressure() * pressureRatio / (compression * BOLTZMANN)
                                - gas.electronDensity() * electronTemperature)
                        / gas.particleDensity();
        return new FlowState(
                gas.compressed(compression).withTemperatures(heavyTemperature, electronTemperature),
                ahead.velocity() / compression);
    }

    /** Without molecules γ is 5/3. With them, their rotation and vibration take up their part of the heat at once. */
    private static double compression(FlowState ahead, ElectronCompression electrons) {
        PlasmaState gas = ahead.plasma();
        double ram = ahead.massFlux() * ahead.velocity();
        double monatomic = 4 * ram / (ram + 5 * gas.pressure());
        if (gas.moleculeDensity() == 0) {
            return monatomic;
        }
        Populations heavy = Populations.of(gas);
        double[] densities = heavy.densities();
        double energy = heavy.species().internalEnergy(densities, 0, gas.heavyTemperature());
        // The change in total enthalpy for a volume ratio v, over 1 - v, which removes the root of no shock.
        UnivariateFunction imbalance = v -> {
            double heat = v * (gas.pressure() + ram * (1 - v)) - gas.electronPressure() * electrons.heating(1 / v);
            double temperature = Math.max(1, heat / (BOLTZMANN * gas.particleDensity()));
            double stored = heavy.species().internalEnergy(densities, 0, temperature) - energy;
            return ram * (2 * v - 0.5) - 2.5 * gas.pressure() + stored / (1 - v);
        };
        double weakest = 1 - 1e-6;
        return imbalance.value(weakest) > 0
                ? 1 / new BrentSolver(1e-16, 1e-16, 0).solve(200, imbalance, 1e-3, weakest)
                : 1 / weakest;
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
