package org.corad.kinetics.internal.balance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.corad.core.internal.ChemicalBalance;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.internal.mixture.Dissociation;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.Stage;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The steady state of a mixture. An element's stages meet only in ground states, so no net flow passes between them, and each
 * model balances by itself. It is joined to the others by the electrons and by the particles that strike it.
 */
public final class SteadyGas extends ChemicalBalance {
    /** The logarithm of a ratio beyond which one of its two densities counts as absent. */
    private static final double EXTREME = 750;

    private static final double TOLERANCE = 1e-12;
    private static final int MAX_SWEEPS = 500;

    private final MixtureSpecies gas;
    private final List<? extends RadiativeRates> light;
    private final Stage[] stages;
    private final RateBalance[] balances;
    private final @Nullable Dissociation dissociation;

    /** By kind, the fraction of it in each of its species. */
    private final double[][] fractions;

    /** Takes each model's radiative rates, and both temperatures in K. */
    public SteadyGas(MixtureSpecies gas, List<? extends RadiativeRates> light, double heavy, double electron) {
        super(
                gas.byKind,
                gas.abundances,
                Require.positive("heavy temperature", heavy, "K"),
                Require.positive("electron temperature", electron, "K"),
                1e-100);
        this.gas = gas;
        this.light = light;
        stages = IntStream.range(0, gas.models.size())
                .mapToObj(k -> new Stage(gas, k))
                .toArray(Stage[]::new);
        balances = gas.models.stream().map(RateBalance::new).toArray(RateBalance[]::new);
        dissociation = gas.molecules.length > 0 ? new Dissociation(gas) : null;
        fractions = new double[species.count][];
        Arrays.setAll(fractions, kind -> new double[] {1});
    }

    @Override
    protected void balance(double electrons) {
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            double change = 0;
            for (int k = stages.length - 1; k >= 0; k--) {
                int model = k;
                balances[k].setGas(electronTemperature, electrons, heavyTemperature);
                change = Math.max(change, settle(gas.kindOfModel[k] + 1, () -> logIonization(model)));
            }
            Dissociation bonds = dissociation;
            if (bonds != null) {
                DoubleSupplier found = () -> bonds.logBalance(state(electrons)) + 2 * Math.log(fractions[0][0]);
                change = Math.max(change, settle(species.molecules[0], found));
            }
            if (change <= 1e2 * TOLERANCE || species.count == 2) {
                return;
            }
        }
        throw new IllegalStateException(
                "statistical equilibrium of " + gas.mixture + " at " + electronTemperature + " K and " + electrons
                        + " electrons per m3 did not converge in " + MAX_SWEEPS + " sweeps over its elements");
    }

    /** Finds the ratio of one kind that its own partners bring about, with the other ratios held. Returns its change. */
    private double settle(int kind, DoubleSupplier found) {
        UnivariateFunction surplus = logRatio -> {
            logRatios[kind] = logRatio;
            share();
            return Math.max(-EXTREME, Math.min(EXTREME, found.getAsDouble())) - logRatio;
        };
        double before = logRatios[kind];
        if (!(Math.abs(surplus.value(before + surplus.value(before))) <= TOLERANCE)) {
            surplus.value(new BrentSolver(1e-16, TOLERANCE / 10, 0).solve(500, surplus, -EXTREME - 1, EXTREME + 1));
        }
        return Math.abs(logRatios[kind] - before);
    }

    /** Balances one model among the present densities, and returns the logarithm of its ion's ratio to it. */
    private double logIonization(int model) {
        int kind = gas.kindOfModel[model];
        int ion = gas.rowsOf[kind].length;
        double[] own = new double[ion + 1];
        balances[model].solve(
                (state, rates) -> stages[model].writeRates(state, densities, light.get(model), rates), own);
        double bound = Arrays.stream(own, 0, ion).sum();
        fractions[kind] =
                bound > 0 ? Arrays.stream(own, 0, ion).map(each -> each / bound).toArray() : new double[] {1};
        return Math.log(own[ion]) - Math.log(bound * gas.ionsPerGround(model) * fractions[kind + 1][0]);
    }

    private double[] state(double electrons) {
        double[] state = new double[gas.layout.size()];
        for (int kind = 0; kind < fractions.length; kind++) {
            for (int i = 0; i < fractions[kind].length; i++) {
                state[gas.rowsOf[kind][i]] = densities[kind] * fractions[kind][i];
            }
        }
        state[gas.layout.electrons()] = electrons;
        state[gas.layout.electronTemperature()] = electronTemperature;
        state[gas.layout.heavyTemperature()] = heavyTemperature;
        return state;
    }

    @Override
    protected PlasmaState plasma() {
        return gas.toPlasma(state(species.charge(densities)));
    }
}
