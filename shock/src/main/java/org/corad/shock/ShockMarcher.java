package org.corad.shock;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.ode.Bdf;
import org.corad.core.ode.OdeSystem;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.shock.internal.flow.FlowEquations;
import org.corad.shock.internal.flow.Stream;

/**
 * Follows a steady flow downstream with the variable-order BDF integrator, where the light is absent or given. To march
 * a shock, start from {@link Jump#across}. The flow stays on its side of the speed of sound. Immutable.
 */
public final class ShockMarcher implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double NEGLIGIBLE_SEED = 1e-30;

    private final Mixture mixture;
    private final double tolerance;

    private ShockMarcher(Mixture mixture, double tolerance) {
        this.mixture = mixture;
        this.tolerance = tolerance;
    }

    /** Returns a marcher with a relative tolerance of 1e-7 a step. */
    public static ShockMarcher of(KineticModel model) {
        return of(Mixture.of(model));
    }

    /** Returns the same for a mixture. A given light is the main element's; the others keep their models' own. */
    public static ShockMarcher of(Mixture mixture) {
        return new ShockMarcher(mixture, 1e-7);
    }

    /** Returns this marcher with another relative tolerance, from 1e-11 to 0.01. */
    public ShockMarcher withTolerance(double relativeTolerance) {
        return new ShockMarcher(mixture, Require.inRange("tolerance", relativeTolerance, 1e-11, 1e-2, ""));
    }

    /**
     * Returns the flow at each distance from the start, in the model's own {@link KineticModel#radiativeRates}.
     *
     * @param distances in m, ascending and not negative
     * @throws org.corad.core.ode.IntegrationException if the flow cannot go on, as when heating chokes it
     */
    public List<FlowState> march(FlowState start, double... distances) {
        return march(start, x -> mixture.main().radiativeRates(), distances);
    }

    /**
     * Returns the flow at each distance from the start, in a given light.
     *
     * @param light the radiative rates at a distance in m
     * @param distances in m, ascending and not negative
     * @throws org.corad.core.ode.IntegrationException if the flow cannot go on, as when heating chokes it
     */
    public List<FlowState> march(FlowState start, DoubleFunction<RadiativeRates> light, double... distances) {
        for (int k = 0; k < distances.length; k++) {
            Require.inRange("distance " + k, distances[k], k == 0 ? 0 : distances[k - 1], Double.MAX_VALUE, "m");
        }
        if (distances.length == 0 || distances[distances.length - 1] == 0) {
            return Arrays.stream(distances).mapToObj(x -> start).toList();
        }
        var system = new CarriedSystem(new FlowEquations(mixture, start.plasma()), Stream.of(start), light);
        FlowEquations equations = system.equations;
        double[] carried = new double[equations.size];
        double[] first = equations.toUnknowns(start);
        equations.evaluate(system.stream, first, light.apply(0));
        // No first step is short enough for the ions of cold gas, 1e-130, beside those that atoms or light make at
        // once.
        double made = equations.rates[equations.ion] * distances[distances.length - 1];
        first[equations.ion] = Math.max(first[equations.ion], NEGLIGIBLE_SEED * Math.min(1, made));
        equations.carry(system.stream, first, carried);

        // A trace of electrons seeds the avalanche, so every share is resolved relative to the ions'.
        double[] absolute = new double[equations.size];
        Arrays.fill(absolute, 1e-6 * tolerance * equations.electrons(carried));
        List<FlowState> states = new ArrayList<>();
        double[] sample = new double[equations.size];
        Bdf.of(tolerance, absolute)
                .newWorkspace(equations.size)
                .integrate(system, 0, carried, distances[distances.length - 1], step -> {
                    while (states.size() < distances.length && distances[states.size()] <= step.end()) {
                        step.stateAt(distances[states.size()], sample);
                        equations.uncarry(system.stream, sample, system.unknowns);
                        states.add(equations.toFlow(system.stream, system.unknowns));
                    }
                    return true;
                });
        return List.copyOf(states);
    }

    private static final class CarriedSystem implements OdeSystem {
        final FlowEquations equations;
        final Stream stream;
        final double[] unknowns;
        private final DoubleFunction<RadiativeRates> light;

        CarriedSystem(FlowEquations equations, Stream stream, DoubleFunction<RadiativeRates> light) {
            this.equations = equations;
            this.stream = stream;
            this.light = light;
            unknowns = new double[equations.size];
        }

        @Override
        public boolean rates(double x, double[] carried, double[] rates) {
            if (!admits(x, carried)) {
                return false;
            }
            equations.evaluate(stream, unknowns, light.apply(x));
            System.arraycopy(equations.rates, 0, rates, 0, rates.length);
            return true;
        }

        @Override
        public boolean jacobian(double x, double[] carried, double[] jacobian) {
            equations.uncarry(stream, carried, unknowns);
            equations.linearize(stream, unknowns, light.apply(x));
            equations.slopesByCarried(stream, unknowns, jacobian);
            return true;
        }

        @Override
        public boolean admits(double x, double[] carried) {
            return equations.uncarry(stream, carried, unknowns);
        }
    }
}
