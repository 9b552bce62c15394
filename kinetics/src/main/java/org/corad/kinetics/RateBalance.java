package org.corad.kinetics;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;

/**
 * Finds the shares of heavy particles whose sources vanish.
 *
 * <p>Among fixed electrons, doubling every heavy density doubles the sources, so they equal their Jacobian times the
 * densities. Without group temperatures that Jacobian is the constant matrix of rates, and its null vector is the
 * answer. With them, taking the null vector again and again is Newton's method.
 */
final class RateBalance {
    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-10;

    private final KineticModel.Workspace workspace;
    private final StateLayout layout;
    private final int[] pairedSpecies;
    private final double[] state;
    private final double[] sources;
    private final double[] rates;
    private final double[] exits;

    RateBalance(KineticModel model) {
        workspace = model.newWorkspace();
        layout = model.layout();
        pairedSpecies = model.groups().stream()
                .filter(LevelGroup::hasTemperature)
                .mapToInt(LevelGroup::firstSpecies)
                .toArray();
        state = new double[layout.size()];
        sources = new double[layout.size()];
        rates = new double[layout.size() * layout.size()];
        exits = new double[layout.ions() + 1];
    }

    void solve(double temperature, double electrons, RadiativeRates light, double[] fractions) {
        Require.length("fractions", fractions, exits.length);
        Arrays.fill(state, 1);
        state[layout.electrons()] = electrons;
        state[layout.electronTemperature()] = temperature;
        state[layout.heavyTemperature()] = temperature;
        double change = Double.NaN;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            workspace.jacobian(state, light, sources, rates);
            eliminate();
            substitute(fractions);
            change = moveGroupTemperatures(fractions);
            if (change <= TOLERANCE) {
                return;
            }
        }
        throw new IllegalStateException("statistical equilibrium at " + temperature + " K and " + electrons
                + " electrons per m3 did not converge: after " + MAX_ITERATIONS + " iterations a group moves by "
                + change);
    }

    /** Removes the species from the top down, and sends what entered each one on to where it leaves for. */
    private void eliminate() {
        int size = layout.size();
        for (int top = layout.ions(); top > 0; top--) {
            double exit = 0;
            for (int to = 0; to < top; to++) {
                exit += rates[to * size + top];
            }
            exits[top] = exit;
            for (int to = 0; to < top && exit != 0; to++) {
                double branch = rates[to * size + top] / exit;
                for (int from = 0; from < top; from++) {
                    rates[to * size + from] += branch * rates[top * size + from];
                }
            }
        }
    }

    /** Fills the species from the bottom up, keeping the largest at 1 so that nothing overflows. */
    private void substitute(double[] fractions) {
        fractions[0] = 1;
        double total = 1;
        for (int top = 1; top < fractions.length; top++) {
            double inflow = 0;
            for (int from = 0; from < top; from++) {
                inflow += rates[top * layout.size() + from] * fractions[from];
            }
            if (Math.abs(inflow) > Math.abs(exits[top])) {
                double scale = exits[top] / inflow;
                for (int from = 0; from < top; from++) {
                    fractions[from] *= scale;
                }
                total *= scale;
                fractions[top] = 1;
            } else {
                fractions[top] = inflow == 0 ? 0 : inflow / exits[top];
            }
            total += fractions[top];
        }
        for (int species = 0; species < fractions.length; species++) {
            fractions[species] /= total;
        }
    }

    /** Moves each group's ratio of upper to lower species towards the new one, and returns the largest change. */
    private double moveGroupTemperatures(double[] fractions) {
        double largest = 0;
        for (int lower : pairedSpecies) {
            double low = fractions[lower];
            double high = fractions[lower + 1];
            if (Math.abs(low) + Math.abs(high) > 1e-280) {
                double change = low <= 0 ? 2 : high <= 0 ? -2 : Math.log(high / low / state[lower + 1]);
                state[lower + 1] *= Math.exp(change);
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return largest;
    }
}
