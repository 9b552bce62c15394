package org.corad.shock.internal.flow;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.thermo.PlasmaState;
import org.corad.shock.FlowState;

/**
 * What stays constant along a steady flow without a jump, and the gas law that follows.
 *
 * <p>The remaining freedom is ω = p/(ρu²). Unlike the speed or the temperature it is well conditioned in both cold
 * and slow gas, and it names the branch: the flow is supersonic below 1/γ, which is 3/5 without molecules.
 *
 * @param heavyFlux nuclei of the main element per m² and s
 * @param limitSpeed momentum flux over mass flux, the speed at zero pressure, in m/s
 * @param limitTemperature m limitSpeed²/k in K, where m is the gas's mass for each such nucleus
 * @param sonic the ω that parts the branches
 */
public record Stream(double heavyFlux, double limitSpeed, double limitTemperature, double sonic, boolean supersonic) {
    public static Stream of(FlowState flow) {
        PlasmaState gas = flow.plasma();
        double speed = flow.momentumFlux() / flow.massFlux();
        double temperature = gas.massDensity() / gas.nucleusDensity() * speed * speed / BOLTZMANN;
        double sound = gas.frozenSoundSpeed();
        boolean supersonic = flow.machNumber() > 1;
        // Molecules may be gone further on, so the subsonic branch keeps all the room that atoms would give it.
        double sonic = supersonic && gas.allowsMolecules() ? gas.pressure() / (gas.massDensity() * sound * sound) : 0.6;
        return new Stream(gas.nucleusDensity() * flow.velocity(), speed, temperature, sonic, supersonic);
    }

    public double velocity(double omega) {
        return limitSpeed / (1 + omega);
    }

    public double heavyDensity(double omega) {
        return heavyFlux / velocity(omega);
    }

    /** Pressure over k times the density of nuclei: each particle's temperature, summed for one nucleus. */
    double pressureTemperature(double omega) {
        return limitTemperature * omega / ((1 + omega) * (1 + omega));
    }

    public double pressureTemperatureSlope(double omega) {
        return limitTemperature * (1 - omega) / ((1 + omega) * (1 + omega) * (1 + omega));
    }

    /** Enthalpy of translation and kinetic energy per nucleus, in K. */
    public double enthalpy(double omega) {
        return limitTemperature * (2.5 * omega + 0.5) / ((1 + omega) * (1 + omega));
    }

    double enthalpySlope(double omega) {
        return limitTemperature * (1.5 - 2.5 * omega) / ((1 + omega) * (1 + omega) * (1 + omega));
    }

    boolean isOnBranch(double omega) {
        return omega > 0 && (omega < sonic) == supersonic;
    }

    /** Inverts {@link #enthalpy} on this stream's branch. NaN or negative where no flow has that enthalpy. */
    double omegaAtEnthalpy(double enthalpy) {
        double h = enthalpy / limitTemperature;
        double sum = 2.5 - 2 * h + Math.sqrt(6.25 - 8 * h);
        return supersonic ? (2 * h - 1) / sum : sum / (2 * h);
    }

    /** The ω of this branch that comes nearest to a {@link #pressureTemperature}: good for a guess. */
    double omegaNear(double pressureTemperature) {
        double t = Math.min(pressureTemperature / limitTemperature, supersonic ? 0.22 : 0.25);
        double cold = 2 * t / (1 - 2 * t + Math.sqrt(1 - 4 * t));
        return supersonic ? cold : 1 / cold;
    }
}
