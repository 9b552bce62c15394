package org.corad.kinetics.internal.balance;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.StateLayout;

/**
 * Finds the fractions of heavy particles whose sources vanish.
 *
 * <p>Among fixed partners, doubling every heavy density doubles the sources, so they equal their Jacobian times the
 * densities. Without group temperatures that Jacobian is the constant matrix of rates, and balancing it is the answer.
 *
 * <p>A group with a temperature has one more unknown, the logarithm of the ratio of its high to its low species. At
 * given ratios the rates between whole groups are positive, and are balanced in the same way. Balancing the Jacobian
 * itself is Newton's method for the ratios. Far from the answer that can point the wrong way, so each ratio then
 * follows its own drift in time, in strides that grow until the drift turns.
 */
public final class RateBalance {
    private static final int MAX_ITERATIONS = 1000;
    private static final double TOLERANCE = 1e-8;

    /** Newton's steps are trusted when none is longer than this. */
    private static final double NEAR = 0.05;

    /** At this log ratio one of the two species counts as empty. */
    private static final double STEEPEST = 600;

    /** Writes the Jacobian of a model's state among fixed partners. */
    public interface Rates {
        void write(double[] state, double[] jacobian);
    }

    private final StateLayout layout;
    private final RateMatrix matrix;
    private final double[] state;

    private final double[] jacobian;
    private final double[] newton;

    // By group with a temperature. A stride has the sign of the last drift.
    private final int[] lowSpecies;
    private final double[] logRatios;
    private final double[] strides;
    private final double[] steps;

    public RateBalance(KineticModel model) {

        layout = model.layout();
        matrix = new RateMatrix(layout.ions() + 1, layout.size());
        state = new double[layout.size()];

        jacobian = new double[matrix.rates.length];
        newton = new double[layout.ions() + 1];
        lowSpecies = model.groups().stream()
                .filter(LevelGroup::hasTemperature)
                .mapToInt(LevelGroup::firstSpecies)
                .toArray();
        logRatios = new double[lowSpecies.length];
        strides = new double[lowSpecies.length];
        steps = new double[lowSpecies.length];
    }

    /** Takes temperatures in K and a density in 1/m³. */
    public void setGas(double electronTemperature, double electrons, double heavyTemperature) {
        state[layout.electronTemperature()] = Require.positive("electron temperature", electronTemperature, "K");
        state[layout.electrons()] = Require.nonNegative("electron density", electrons, "1/m3");
        state[layout.heavyTemperature()] = Require.positive("heavy temperature", heavyTemperature, "K");
    }

    public void solve(Rates among, double[] fractions) {
        Require.length("fractions", fractions, newton.length);
        Arrays.fill(state, 0, newton.length, 1);
        Arrays.fill(logRatios, 0);
        Arrays.fill(strides, -1);

        double change = lowSpecies.length == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            balanceGroups(among, fractions);
            if (change <= TOLERANCE) {
                return;
            }
            // Rounding can make Newton's steps cycle, so the drift gets turns of its own.
            change = moveLogRatios(fractions, iteration % 8 != 7 && iteration % 200 < 60);
        }
        throw new IllegalStateException("statistical equilibrium at " + state[layout.electronTemperature()] + " K and "
                + state[layout.electrons()]
                + " electrons per m3 did not converge: after " + MAX_ITERATIONS + " iterations a group moves by "
                + change);
    }

    /** Balances the groups at their present ratios, each gathered into its low species. */
    private void balanceGroups(Rates among, double[] fractions) {
        for (int group = 0; group < logRatios.length; group++) {
            state[lowSpecies[group]] = 1 / (1 + Math.exp(logRatios[group]));
            state[lowSpecies[group] + 1] = 1 / (1 + Math.exp(-logRatios[group]));
        }
        among.write(state, jacobian);
        double[] rates = matrix.rates;
        System.arraycopy(jacobian, 0, rates, 0, rates.length);
        int size = layout.size();
        for (int low : lowSpecies) {
            for (int at = low; at < rates.length; at += size) {
                rates[at] = rates[at] * state[low] + rates[at + 1] * state[low + 1];
            }
            for (int at = low * size; at < (low + 1) * size; at++) {
                rates[at] += rates[at + size];
                rates[at + size] = 0;
            }
        }
        matrix.balance(fractions);
        for (int group = 0; group < logRatios.length; group++) {
            int low = lowSpecies[group];
            fractions[low + 1] = logRatios[group] > -STEEPEST ? fractions[low] * state[low + 1] : 0;
            fractions[low] *= logRatios[group] < STEEPEST ? state[low] : 0;
        }
    }

    /** Returns the largest change of a log ratio. */
    private double moveLogRatios(double[] fractions, boolean mayTrustNewton) {
        System.arraycopy(jacobian, 0, matrix.rates, 0, jacobian.length);
        matrix.balance(newton);
        double longest = 0;
        for (int group = 0; group < logRatios.length; group++) {
            int low = lowSpecies[group];
            boolean isSettled = Math.max(fractions[low], fractions[low + 1]) < 1e-280
                    || (Math.abs(logRatios[group]) == STEEPEST && drift(low, fractions) * logRatios[group] >= 0);
            steps[group] = isSettled ? 0 : Math.log(newton[low + 1] / newton[low]) - logRatios[group];
            longest = Math.max(longest, Math.abs(steps[group]));
        }
        double largest = 0;
        for (int group = 0; group < logRatios.length; group++) {
            if (steps[group] != 0) {
                double step = longest < NEAR && mayTrustNewton ? steps[group] : followDrift(group, fractions);
                logRatios[group] = Math.max(-STEEPEST, Math.min(STEEPEST, logRatios[group] + step));
                largest = Math.max(largest, Math.abs(step));
            }
        }
        return largest;
    }

    private double followDrift(int group, double[] fractions) {
        double drift = drift(lowSpecies[group], fractions);
        boolean hasTurned = drift > 0 != strides[group] > 0;
        strides[group] *= hasTurned ? -0.4 : Math.abs(strides[group]) < 50 ? 1.5 : 1;
        double fraction = steps[group] / strides[group];
        return fraction > 0 && fraction < 1 && hasTurned ? steps[group] : strides[group];
    }

    /** The rate of change of a group's log ratio, times the group's fraction. */
    private double drift(int low, double[] fractions) {
        double ofLow = 0;
        double ofHigh = 0;
        for (int from = 0; from < fractions.length; from++) {
            ofLow += jacobian[low * layout.size() + from] * fractions[from];
            ofHigh += jacobian[(low + 1) * layout.size() + from] * fractions[from];
        }
        return ofHigh / state[low + 1] - ofLow / state[low];
    }
}
