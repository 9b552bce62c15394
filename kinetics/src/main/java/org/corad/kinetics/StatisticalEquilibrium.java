package org.corad.kinetics;

import static org.corad.core.Constants.BOLTZMANN;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.balance.RateBalance;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The populations at which a model's species neither grow nor shrink, at given temperatures and in a given light. Any
 * model serves, grouped or not; pass {@code model.light()} for its own light. Immutable.
 *
 * <p>The rate equations are eliminated without subtraction, after Grassmann, Taksar and Heyman, Oper. Res. 33, 1107
 * (1985), so each population keeps its relative accuracy however small it is. A level that nothing feeds stays empty.
 */
public final class StatisticalEquilibrium implements Serializable {
    private static final long serialVersionUID = 1;

    /** Gas that sustains fewer electrons than this, per m³, is solved with this many. */
    private static final double FEWEST_ELECTRONS = 1e-100;

    /** The logarithm of a ratio of ions to atoms beyond which one of the two counts as absent. */
    private static final double EXTREME_RATIO = 600;

    private final KineticModel model;

    private StatisticalEquilibrium(KineticModel model) {
        this.model = model;
    }

    /** Returns the solver for a model. */
    public static StatisticalEquilibrium of(KineticModel model) {
        return new StatisticalEquilibrium(model);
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
        double[] fractions = new double[model.species().size() + 1];
        var balance = new RateBalance(model);
        // The atoms and ions that strike are those of the answer. The unknown is the logarithm of their ratio.
        UnivariateFunction surplus = logRatio -> {
            double atoms = heavyDensity / (1 + Math.exp(logRatio));
            double ions = heavyDensity / (1 + Math.exp(-logRatio));
            balance.setPartners(electronTemperature, electronDensity, electronTemperature, atoms, ions);
            balance.solve(light, fractions);
            double bound = Arrays.stream(fractions, 0, fractions.length - 1).sum();
            double found = Math.log(fractions[fractions.length - 1] / bound);
            return Math.max(-EXTREME_RATIO, Math.min(EXTREME_RATIO, found)) - logRatio;
        };
        if (surplus.value(surplus.value(0)) != 0) {
            surplus.value(new BrentSolver(1e-16, 1e-13, 0).solve(500, surplus, -EXTREME_RATIO - 1, EXTREME_RATIO + 1));
        }
        return plasma(fractions, heavyDensity, electronTemperature, electronTemperature)
                .withElectronDensity(electronDensity);
    }

    /**
     * Returns the neutral steady state at a density of atoms plus ions in 1/m³ and two temperatures in K. Where there
     * are several, the search comes down from full ionization and takes the first it brackets.
     */
    public PlasmaState atHeavyDensity(
            double heavyDensity, double heavyTemperature, double electronTemperature, RadiativeRates light) {
        Require.positive("heavy-particle density", heavyDensity, "1/m3");
        Require.positive("heavy temperature", heavyTemperature, "K");
        return neutral(heavyDensity, electrons -> heavyDensity, heavyTemperature, electronTemperature, light);
    }

    /** Returns the neutral steady state at a total pressure in Pa, as {@link #atHeavyDensity} does at a density. */
    public PlasmaState atPressure(
            double pressure, double heavyTemperature, double electronTemperature, RadiativeRates light) {
        Require.positive("pressure", pressure, "Pa");
        Require.positive("heavy temperature", heavyTemperature, "K");
        Require.positive("electron temperature", electronTemperature, "K");
        return neutral(
                pressure / (BOLTZMANN * (heavyTemperature + electronTemperature)),
                electrons -> (pressure / BOLTZMANN - electrons * electronTemperature) / heavyTemperature,
                heavyTemperature,
                electronTemperature,
                light);
    }

    /** Returns scratch for one thread. */
    public Workspace newWorkspace() {
        return new Workspace(new RateBalance(model));
    }

    private PlasmaState neutral(
            double mostElectrons,
            DoubleUnaryOperator heavyDensity,
            double heavyTemperature,
            double electronTemperature,
            RadiativeRates light) {
        Workspace workspace = newWorkspace();
        int ion = model.species().size();
        double[] fractions = new double[ion + 1];
        UnivariateFunction ionSurplus = logElectrons -> {
            double electrons = Math.exp(logElectrons);
            double atoms = Math.max(0, heavyDensity.applyAsDouble(electrons) - electrons);
            workspace.solve(electronTemperature, electrons, heavyTemperature, atoms, light, fractions);
            double ions = fractions[ion] * heavyDensity.applyAsDouble(electrons);
            return Math.log(Math.max(ions, Double.MIN_NORMAL)) - logElectrons;
        };
        double logElectrons = highestRoot(ionSurplus, Math.log(mostElectrons), Math.log(FEWEST_ELECTRONS));
        ionSurplus.value(logElectrons);
        return plasma(
                fractions, heavyDensity.applyAsDouble(Math.exp(logElectrons)), heavyTemperature, electronTemperature);
    }

    /** Steps down in growing strides from a top, where the function is negative but for rounding, to a root. */
    private static double highestRoot(UnivariateFunction function, double top, double bottom) {
        if (function.value(top) >= 0) {
            return top;
        }
        double high = top;
        for (double stride = 0.5; high > bottom; stride *= 1.5) {
            double low = Math.max(bottom, high - stride);
            if (function.value(low) >= 0) {
                return new BrentSolver(1e-16, 1e-14, 0).solve(500, function, low, high);
            }
            high = low;
        }
        return high;
    }

    private PlasmaState plasma(double[] fractions, double heavyDensity, double heavy, double electron) {
        StateLayout layout = model.layout();
        double[] state = Arrays.copyOf(fractions, layout.size());
        for (int species = 0; species <= layout.ions(); species++) {
            state[species] *= heavyDensity;
        }
        state[layout.electrons()] = state[layout.ions()];
        state[layout.electronTemperature()] = electron;
        state[layout.heavyTemperature()] = heavy;
        return model.toPlasma(state);
    }

    /** Solves on the caller's array. No call allocates or depends on the calls before it. One thread owns it. */
    public static final class Workspace {
        private final RateBalance balance;

        private Workspace(RateBalance balance) {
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
         */
        public void solve(
                double electronTemperature,
                double electronDensity,
                double heavyTemperature,
                double atomDensity,
                RadiativeRates light,
                double[] fractions) {
            balance.setPartners(electronTemperature, electronDensity, heavyTemperature, atomDensity, electronDensity);
            balance.solve(light, fractions);
        }
    }
}
