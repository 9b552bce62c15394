package org.corad.kinetics.internal.parcel;

import java.util.List;
import org.corad.core.internal.DenseLu;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.IntegrationException;
import org.corad.kinetics.internal.mixture.MixtureSpecies;

/**
 * Advances a {@link Parcel} by RODAS3, the L-stable Rosenbrock method of order 3 in Sandu et al., Atmos. Environ. 31,
 * 3459 (1997). A flow solver restarts every cell at every step. A multistep method would pay for its start each time,
 * while this one crosses most steps with one Jacobian and one factorization.
 */
public final class StiffStep {
    private static final int MAX_TRIES = 1_000_000;

    /**
     * A group whose atoms are just too few to be resolved can stall the step. After this many rejections the groups are resolved
     * much further down, and after as many again, as at first: no group is just under both limits.
     */
    private static final int PATIENCE = 100;

    private final Parcel parcel;
    private final double tolerance;
    private final int size;
    private final DenseLu lu;
    private final double[] unknowns;
    private final double[] trial;
    private final double[] rates;
    private final double[] floors;
    private final double[] units;
    private final double[] jacobian;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private double electrons;

    public StiffStep(MixtureSpecies species, double tolerance) {
        this.tolerance = tolerance;
        parcel = new Parcel(species, Parcel.Constraint.VOLUME, 1e-3);
        size = parcel.size();
        lu = new DenseLu(size);
        unknowns = new double[size];
        trial = new double[size];
        rates = new double[size];
        floors = new double[size];
        units = new double[size];
        jacobian = new double[size * size];
        k1 = new double[size];
        k2 = new double[size];
        k3 = new double[size];
        k4 = new double[size];
    }

    /** Advances a model's state in place, and returns the energy that it gained from light, in J/m³. */
    public double advance(double[] state, List<? extends RadiativeRates> light, double duration) {
        parcel.resolveGroupTemperatures(false);
        parcel.start(state, light, tolerance, unknowns);
        double initialEnergy = parcel.energy(unknowns);
        double time = 0;
        double length = duration;
        int steps = 0;
        boolean fresh = true;
        for (int tries = 0; tries < MAX_TRIES && length > 0; tries++) {
            if (fresh && !linearise()) {
                break;
            }
            boolean last = 1.05 * length >= duration - time;
            length = last ? duration - time : length;
            double error = attempt(length);
            boolean accepted = error <= 1;
            if (accepted) {
                System.arraycopy(trial, 0, unknowns, 0, size);
                if (last) {
                    parcel.finish(unknowns, state);
                    return parcel.energy(unknowns) - initialEnergy;
                }
                time += length;
                steps++;
                parcel.tidy(unknowns);
                parcel.resolveGroupTemperatures((tries - steps) / PATIENCE % 2 == 1);
            }
            // While a fast transient is stepped over, the error hardly falls with the step; so shrink boldly.
            double most = fresh ? 8 : accepted ? 1 : 0.2;
            length *= Double.isNaN(error) ? 0.1 : Math.max(0.1, Math.min(most, 0.85 / Math.cbrt(error)));
            fresh = accepted;
        }
        parcel.finish(unknowns, state);
        throw new IntegrationException(
                "the step of " + duration + " s found no way on at T_electron " + state[state.length - 2]
                        + " K and T_heavy " + state[state.length - 1] + " K",
                time,
                state,
                steps);
    }

    private boolean linearise() {
        if (!parcel.jacobian(0, unknowns, jacobian)) {
            return false;
        }
        parcel.writeRates(unknowns, rates);
        electrons = parcel.electrons();
        for (int i = 0; i < size; i++) {
            floors[i] = parcel.absoluteTolerance(i);
            units[i] = floors[i] + tolerance * Math.abs(unknowns[i]);
        }
        return true;
    }

    /** Writes a trial step and returns its largest error over the tolerance, or NaN if it has no meaning. */
    private double attempt(double length) {
        double perTime = 1 / length;
        if (!lu.factorShifted(2 * perTime, jacobian, units)) {
            return Double.NaN;
        }
        System.arraycopy(rates, 0, k1, 0, size);
        solve(k1);
        for (int i = 0; i < size; i++) {
            k2[i] = rates[i] + 4 * perTime * k1[i];
            trial[i] = unknowns[i] + 2 * k1[i];
        }
        solve(k2);
        if (!parcel.rates(0, trial, k3)) {
            return Double.NaN;
        }
        for (int i = 0; i < size; i++) {
            k3[i] += perTime * (k1[i] - k2[i]);
        }
        solve(k3);
        for (int i = 0; i < size; i++) {
            trial[i] += k3[i];
        }
        if (!parcel.rates(0, trial, k4)) {
            return Double.NaN;
        }
        for (int i = 0; i < size; i++) {
            k4[i] += perTime * (k1[i] - k2[i] - 8.0 / 3 * k3[i]);
        }
        solve(k4);
        double error = 0;
        for (int i = 0; i < size; i++) {
            trial[i] += k4[i];
            double allowed = floors[i] + tolerance * Math.abs(trial[i]);
            double ratio = Math.abs(k4[i]) / (allowed > units[i] ? allowed : units[i]);
            error = ratio <= error || Double.isNaN(error) ? error : ratio;
        }
        // A very long step damps an avalanche as if it were a decay, and the error estimate does not see it.
        return error > 1
                        || (parcel.admitsTidied(trial)
                                && parcel.electrons() >= 0.5 * electrons - parcel.strayElectrons())
                ? error
                : Double.NaN;
    }

    private void solve(double[] vector) {
        lu.solve(vector);
        for (int i = 0; i < size; i++) {
            vector[i] *= units[i];
        }
    }
}
