package org.corad.kinetics.steady;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.internal.balance.MainBalance;
import org.corad.kinetics.internal.balance.RateBalance;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.jspecify.annotations.Nullable;

/** The steady populations of a model among electrons of one temperature and density. */
final class Cascade {
    private final KineticModel model;
    private final KineticModel.Workspace workspace;
    private final StateLayout layout;
    private final double temperature;
    private final double electrons;
    private final MainBalance balance;

    /** A coefficient in m³/s, or the fraction of ions, with the populations that go with it. */
    record Part(double value, Emission emission) {}

    Cascade(MixtureSpecies species, double temperature, double electrons, @Nullable NeutralGas gas) {
        model = species.mixture.main();
        this.temperature = Require.inRange("electron temperature", temperature, 1, 1e9, "K");
        this.electrons = Require.inRange("electron density", electrons, 1e-6, 1e30, "1/m3");
        NeutralGas atoms = gas != null ? gas : new NeutralGas(0, temperature);
        balance = new MainBalance(species);
        balance.set(temperature, electrons, atoms.temperature(), atoms.density(), model.radiativeRates());
        workspace = model.newWorkspace();
        layout = model.layout();
    }

    Part ionizing() {
        return fed(0, layout.ions(), true);
    }

    Part recombining(boolean collidesIntoGround) {
        return fed(layout.ions(), 0, collidesIntoGround);
    }

    Part balanced() {
        double[] fractions = fractions(balance);
        return new Part(fractions[layout.ions()], emission(fractions, 0));
    }

    /**
     * The part of the populations that the ground state or the ions feed. The other of the two, the drain, does nothing but
     * hand its particles back once a second, so its fraction measures the flow.
     */
    private Part fed(int source, int drain, boolean collidesIntoGround) {
        int size = layout.size();
        double[] collisional = new double[size * size];
        RadiativeRates noRadiation = RadiativeRates.none(model.atom());
        double[] amounts = fractions((state, rates) -> {
            if (!collidesIntoGround) {
                balance.write(state, noRadiation, collisional);
            }
            balance.write(state, rates);
            for (int from = 1; from <= layout.ions(); from++) {
                rates[from] -= collisional[from];
                rates[from * size + from] += collisional[from];
            }
            for (int to = 0; to <= layout.ions(); to++) {
                rates[to * size + drain] = to == source ? 1 : to == drain ? -1 : 0;
            }
        });
        double reservoir = amounts[source];
        if (!(reservoir > 0)) {
            throw new IllegalArgumentException("at " + temperature + " K and " + electrons + " electrons per m3 a level"
                    + " of " + model + " is fed but has no way out, so it has no steady population");
        }
        Arrays.setAll(amounts, species -> amounts[species] / reservoir);
        double coefficient = amounts[drain] / electrons;
        amounts[drain] = 0;
        return new Part(coefficient, emission(amounts, source == 0 ? coefficient : -coefficient));
    }

    private double[] fractions(RateBalance.Rates rates) {
        double[] fractions = new double[layout.ions() + 1];
        balance.solve(rates, fractions);
        return fractions;
    }

    private Emission emission(double[] amounts, double netIonization) {
        double[] state = Arrays.copyOf(amounts, layout.size());
        state[layout.electrons()] = electrons;
        state[layout.electronTemperature()] = temperature;
        state[layout.heavyTemperature()] = temperature;
        double[] sources = new double[layout.size()];
        workspace.sources(state, sources);
        double[] populations = new double[model.atom().levelCount()];
        workspace.populations(state, populations);
        double radiated = 0 - sources[layout.totalEnergy()] / electrons;
        return new Emission(model.radiativeRates(), populations, electrons, radiated, netIonization);
    }
}
