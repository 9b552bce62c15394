package org.corad.kinetics.steady;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.StatisticalEquilibrium;
import org.jspecify.annotations.Nullable;

/** The steady populations of a model among electrons of one temperature and density. */
final class Cascade {
    private final KineticModel model;
    private final KineticModel.Workspace workspace;
    private final StateLayout layout;
    private final double temperature;
    private final double electrons;
    private final NeutralGas gas;

    /** A coefficient in m³/s, or the fraction of ions, with the populations that go with it. */
    record Part(double value, Emission emission) {}

    Cascade(KineticModel model, double temperature, double electrons, @Nullable NeutralGas gas) {
        this.model = model;
        this.temperature = Require.inRange("electron temperature", temperature, 1, 1e9, "K");
        this.electrons = Require.inRange("electron density", electrons, 1e-6, 1e30, "1/m3");
        this.gas = gas != null ? gas : new NeutralGas(0, temperature);
        workspace = model.newWorkspace();
        layout = model.layout();
    }

    Part ionizing() {
        return fed(new Recycling(model, 0, layout.ions(), true), 1);
    }

    Part recombining(boolean collidesIntoGround) {
        return fed(new Recycling(model, layout.ions(), 0, collidesIntoGround), -1);
    }

    Part balanced() {
        double[] fractions = fractions(model);
        return new Part(fractions[layout.ions()], emission(fractions, 0));
    }

    private Part fed(Recycling recycling, int ionsGained) {
        double[] amounts = fractions(recycling);
        double reservoir = amounts[recycling.reservoir()];
        if (!(reservoir > 0)) {
            throw new IllegalArgumentException("at " + temperature + " K and " + electrons + " electrons per m3 a level"
                    + " of " + model + " is fed but has no way out, so it has no steady population");
        }
        Arrays.setAll(amounts, species -> amounts[species] / reservoir);
        double coefficient = amounts[recycling.drain()] / electrons;
        amounts[recycling.drain()] = 0;
        return new Part(coefficient, emission(amounts, ionsGained * coefficient));
    }

    private double[] fractions(KineticModel of) {
        double[] fractions = new double[layout.ions() + 1];
        StatisticalEquilibrium.of(of)
                .newWorkspace()
                .solve(temperature, electrons, gas.temperature(), gas.density(), of.light(), fractions);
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
        return new Emission(model.light(), populations, electrons, radiated, netIonization);
    }
}
