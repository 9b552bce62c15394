package org.corad.kinetics.steady;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.StateLayout;

/**
 * The steady excited species that one reservoir, the ground state or the ions, feeds while both drain them.
 *
 * <p>Among fixed electrons the sources are their Jacobian times the heavy densities. The excited species are eliminated
 * from that matrix without subtraction, so small populations keep their digits. With group temperatures the matrix
 * depends on the answer, and repeating the solve is Newton's method.
 */
final class Cascade {
    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-10;

    private final KineticModel model;
    private final KineticModel.Workspace workspace;
    private final int size;
    private final int ions;
    private final double temperature;
    private final double electrons;
    private final double[] state;
    private final double[] sources;
    private final double[] rates;
    private final double[] exits;

    /** The atoms per reservoir particle in each species. */
    private final double[] amounts;

    private double coefficient;

    Cascade(KineticModel model, double temperature, double electrons) {
        this.model = model;
        this.temperature = Require.inRange("electron temperature", temperature, 1, 1e9, "K");
        this.electrons = Require.inRange("electron density", electrons, 1e-6, 1e30, "1/m3");
        workspace = model.newWorkspace();
        size = model.layout().size();
        ions = model.layout().ions();
        state = new double[size];
        sources = new double[size];
        rates = new double[size * size];
        exits = new double[ions];
        amounts = new double[ions + 1];
    }

    /** Returns the coefficient in m³/s of the last solve: that of reaching the other reservoir. */
    double coefficient() {
        return coefficient;
    }

    Emission ionizing() {
        solve(0, ions, true);
        return emission(amounts, coefficient);
    }

    Emission recombining(boolean collidesIntoGround) {
        solve(ions, 0, collidesIntoGround);
        return emission(amounts, -coefficient);
    }

    /** Returns the light of given amounts of the bound species and the ions. */
    Emission emission(double[] heavy, double netIonization) {
        setState(heavy);
        workspace.sources(state, sources);
        double[] populations = new double[model.atom().levelCount()];
        workspace.populations(state, populations);
        double radiated = 0 - sources[model.layout().totalEnergy()] / electrons;
        return new Emission(model.light(), populations, electrons, radiated, netIonization);
    }

    private void solve(int reservoir, int drain, boolean collidesIntoGround) {
        Arrays.fill(amounts, 1);
        setState(amounts);
        double change = Double.NaN;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            workspace.jacobian(state, sources, rates);
            if (!collidesIntoGround) {
                double[] collisional = new double[rates.length];
                workspace.jacobian(state, RadiativeRates.none(model.atom()), sources, collisional);
                for (int from = 1; from <= ions; from++) {
                    rates[from] -= collisional[from];
                }
            }
            eliminate();
            coefficient = rates[drain * size + reservoir] / electrons;
            substitute(reservoir);
            change = moveGroupTemperatures();
            if (change <= TOLERANCE) {
                return;
            }
        }
        throw new IllegalStateException("the excited groups at " + temperature + " K and " + electrons
                + " electrons per m3 did not settle: after " + MAX_ITERATIONS + " iterations one moves by " + change);
    }

    private void eliminate() {
        for (int top = ions - 1; top > 0; top--) {
            exits[top] = rates[ions * size + top];
            for (int to = 0; to < top; to++) {
                exits[top] += rates[to * size + top];
            }
            for (int k = 0; k <= top && exits[top] != 0; k++) {
                int row = (k < top ? k : ions) * size;
                double branch = rates[row + top] / exits[top];
                for (int from = 0; from < top; from++) {
                    rates[row + from] += branch * rates[top * size + from];
                }
                rates[row + ions] += branch * rates[top * size + ions];
            }
        }
    }

    private void substitute(int reservoir) {
        Arrays.fill(amounts, 0);
        amounts[reservoir] = 1;
        for (int top = 1; top < ions; top++) {
            double inflow = rates[top * size + ions] * amounts[ions];
            for (int from = 0; from < top; from++) {
                inflow += rates[top * size + from] * amounts[from];
            }
            if (inflow != 0 && exits[top] == 0) {
                throw new IllegalArgumentException(
                        "species " + model.species().get(top).name() + " is fed at " + temperature
                                + " K but has no way out, so it has no steady population");
            }
            amounts[top] = inflow == 0 ? 0 : inflow / exits[top];
        }
    }

    /** Moves each group's ratio of upper to lower species to the new one, and returns the largest change. */
    private double moveGroupTemperatures() {
        double largest = 0;
        for (LevelGroup group : model.groups()) {
            int low = group.firstSpecies();
            if (group.hasTemperature() && Math.abs(amounts[low]) + Math.abs(amounts[low + 1]) > 1e-280) {
                double change = amounts[low] <= 0
                        ? 2
                        : amounts[low + 1] <= 0 ? -2 : Math.log(amounts[low + 1] / amounts[low] / state[low + 1]);
                state[low + 1] *= Math.exp(change);
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return largest;
    }

    private void setState(double[] heavy) {
        StateLayout layout = model.layout();
        System.arraycopy(heavy, 0, state, 0, ions + 1);
        state[layout.electrons()] = electrons;
        state[layout.electronTemperature()] = temperature;
        state[layout.heavyTemperature()] = temperature;
    }
}
