package org.corad.kinetics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.balance.MainBalance;
import org.corad.kinetics.internal.balance.SteadyGas;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/**
 * The populations at which a model's species neither grow nor shrink, at given temperatures and in a given light. Any
 * model serves, grouped or not; pass {@code model.radiativeRates()} for its own light. In a mixture that light is the main
 * model's, the others keep their own, and a density of heavy particles counts the main element's nuclei. Immutable.
 *
 * <p>The rate equations are eliminated without subtraction, after Grassmann, Taksar and Heyman, Oper. Res. 33, 1107
 * (1985), so each population keeps its relative accuracy however small it is. A level that nothing feeds stays empty.
 */
public final class StatisticalEquilibrium implements Serializable {
    private static final long serialVersionUID = 1;

    private final MixtureSpecies species;

    private StatisticalEquilibrium(Mixture mixture) {
        species = new MixtureSpecies(mixture);
    }

    /** Returns the solver for a model. */
    public static StatisticalEquilibrium of(KineticModel model) {
        return of(Mixture.of(model));
    }

    /** Returns the solver for a mixture, with all its ions and any H2. */
    public static StatisticalEquilibrium of(Mixture mixture) {
        return new StatisticalEquilibrium(mixture);
    }

    /**
     * Returns the steady state among a given number of electrons, which need not equal the ions'. Its heavy temperature
     * is the electrons'.
     *
     * @param heavyDensity of atoms and ions together, in 1/m³
     * @param electronTemperature in K
     * @param electronDensity in 1/m³
     */
    public PlasmaState atElectronDensity(
            double heavyDensity, double electronTemperature, double electronDensity, RadiativeRates light) {
        Require.positive("heavy-particle density", heavyDensity, "1/m3");
        return gas(electronTemperature, electronTemperature, light).amongElectrons(heavyDensity, electronDensity);
    }

    /**
     * Returns the neutral steady state at a density of atoms plus ions in 1/m³ and two temperatures in K. Where there
     * are several, the search comes down from full ionization and takes the first it brackets.
     */
    public PlasmaState atHeavyDensity(
            double heavyDensity, double heavyTemperature, double electronTemperature, RadiativeRates light) {
        Require.positive("heavy-particle density", heavyDensity, "1/m3");
        return gas(heavyTemperature, electronTemperature, light).atNucleusDensity(heavyDensity);
    }

    /** Returns the neutral steady state at a total pressure in Pa, as {@link #atHeavyDensity} does at a density. */
    public PlasmaState atPressure(
            double pressure, double heavyTemperature, double electronTemperature, RadiativeRates light) {
        return gas(heavyTemperature, electronTemperature, light).atPressure(pressure);
    }

    /** Returns scratch for one thread, which solves for the main model alone. */
    public Workspace newWorkspace() {
        return new Workspace(new MainBalance(species));
    }

    private SteadyGas gas(double heavyTemperature, double electronTemperature, RadiativeRates light) {
        List<RadiativeRates> lights = new ArrayList<>(species.ownLight());
        lights.set(0, light);
        return new SteadyGas(species, lights, heavyTemperature, electronTemperature);
    }

    /** Solves on the caller's array. No call allocates or depends on the calls before it. One thread owns it. */
    public static final class Workspace {
        private final MainBalance balance;

        private Workspace(MainBalance balance) {
            this.balance = balance;
        }

        /**
         * Writes the steady fractions of the heavy particles, which sum to 1. No atoms strike, and any protons that do
         * are as many and as hot as the electrons.
         *
         * @param electronTemperature in K
         * @param electronDensity in 1/m³
         * @param fractions receives the fraction of each of the model's bound species, then that of the ions
         * @throws IllegalStateException if the temperature of a group cannot be found
         */
        public void solve(
                double electronTemperature, double electronDensity, RadiativeRates light, double[] fractions) {
            solve(electronTemperature, electronDensity, electronTemperature, 0, light, fractions);
        }

        /**
         * Does the same among heavy particles at a temperature in K, of which a density in 1/m³ are atoms that strike.
         * A mixture's other atoms strike too, in their abundances.
         */
        public void solve(
                double electronTemperature,
                double electronDensity,
                double heavyTemperature,
                double atomDensity,
                RadiativeRates light,
                double[] fractions) {
            balance.set(electronTemperature, electronDensity, heavyTemperature, atomDensity, light);
            balance.solve(balance, fractions);
        }
    }
}
