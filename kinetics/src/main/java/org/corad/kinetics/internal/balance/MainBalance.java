package org.corad.kinetics.internal.balance;

import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.mixture.Stage;

/**
 * The steady fractions of a mixture's main model among given partners: electrons, as many of its ions, and its atoms with those
 * of the other elements in their abundances. No call allocates. One thread owns it.
 */
public final class MainBalance implements RateBalance.Rates {
    private final MixtureSpecies species;
    private final Stage stage;
    private final RateBalance balance;
    private final double[] partners;
    private RadiativeRates light;

    public MainBalance(MixtureSpecies species) {
        this.species = species;
        stage = new Stage(species, 0);
        balance = new RateBalance(species.models.get(0));
        partners = new double[species.byKind.count];
        light = species.ownLight().get(0);
    }

    /** Sets the temperatures in K, the densities in 1/m³ and the radiative rates. */
    public void set(
            double electronTemperature, double electrons, double heavyTemperature, double atoms, RadiativeRates light) {
        this.light = light;
        balance.setGas(electronTemperature, electrons, heavyTemperature);
        Require.nonNegative("atom density", atoms, "1/m3");
        for (int kind : species.kindOfModel) {
            partners[kind] = atoms * species.abundances[species.byKind.elements[kind]];
        }
        partners[1] = electrons;
    }

    /** Writes the fractions at which some rates balance: these, or a changed form of them. */
    public void solve(RateBalance.Rates rates, double[] fractions) {
        balance.solve(rates, fractions);
    }

    @Override
    public void write(double[] state, double[] jacobian) {
        write(state, light, jacobian);
    }

    /** Writes the rates between the species in another light. */
    public void write(double[] state, RadiativeRates other, double[] jacobian) {
        stage.writeRates(state, partners, other, jacobian);
    }
}
