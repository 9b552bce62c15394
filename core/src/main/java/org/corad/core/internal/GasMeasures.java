package org.corad.core.internal;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELEMENTARY_CHARGE;
import static org.corad.core.Constants.VACUUM_PERMITTIVITY;

import org.corad.core.thermo.MolecularHydrogen;
import org.corad.core.thermo.PlasmaState;

/** Estimates of how far a gas is from an ideal plasma of atoms. They decide warnings, and where levels end. */
public final class GasMeasures {

    private GasMeasures() {}

    /** The fraction of the nuclei in H2 at equilibrium.  */
    static double molecularFraction(PlasmaState gas) {
        double temperature = gas.heavyTemperature();
        double constant = Math.exp(-MolecularHydrogen.DISSOCIATION_ENERGY / (BOLTZMANN * temperature))
                / MolecularHydrogen.volume(temperature);
        double free = 2 / (1 + Math.sqrt(1 + 8 * gas.atomDensity() / constant));
        return (1 - free) * gas.atomDensity() / gas.elementDensity();
    }

    static boolean isMolecular(PlasmaState gas) {
        return 2 * gas.moleculeDensity() > 0.1 * gas.nucleusDensity();
    }

    /** Debye and Hückel's lowering e²/(4π ε0 λ) over kT, with electrons and ions screening. */
    static double loweringOverTemperature(PlasmaState gas) {
        double squaredCharge = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (VACUUM_PERMITTIVITY * BOLTZMANN);
        double inverseLength = Math.sqrt(
                squaredCharge * gas.electronDensity() * (1 / gas.electronTemperature() + 1 / gas.heavyTemperature()));
        return squaredCharge * inverseLength / (4 * Math.PI * gas.electronTemperature());
    }

    /**
     * The highest shell that exists. The ions' fields merge those above Inglis and Teller's limit, log10(n_e/cm⁻³) =
     * 23.26 − 7.5 log10(n), and an orbit of radius n² a0 must fit between the heavy particles.
     */
    public static double highestShell(PlasmaState gas) {
        double byFields = Math.pow(10, (23.26 - Math.log10(1e-6 * gas.electronDensity())) / 7.5);
        double spacing = Math.cbrt(3 / (4 * Math.PI * gas.nucleusDensity()));
        return Math.min(byFields, Math.sqrt(spacing / BOHR_RADIUS));
    }
}
