package org.corad.core.ode;

import java.io.Serializable;
import java.util.Arrays;
import org.corad.core.internal.Require;

/**
 * Backward differentiation formulas of orders 1 to 5 with variable coefficients, for stiff systems. Step and order are
 * chosen so that the root mean square of {@code error_i / (absolute_i + relative |y_i|)} stays below 1 in each step.
 * Linear invariants of the system, such as a sum of fractions, are kept to rounding if the Jacobian keeps them.
 *
 * <p>An instance holds only settings, is immutable and can be shared. A thread that integrates often keeps a
 * {@link Workspace}.
 */
public final class Bdf implements Serializable {
    private static final long serialVersionUID = 1;

    private final double relativeTolerance;
    private final double[] absoluteTolerances;
    private final double maxStep;
    private final int stepLimit;

    private Bdf(double relativeTolerance, double[] absoluteTolerances, double maxStep, int stepLimit) {
        this.relativeTolerance = relativeTolerance;
        this.absoluteTolerances = absoluteTolerances;
        this.maxStep = maxStep;
        this.stepLimit = stepLimit;
    }

    /**
     * Returns an integrator with steps of any length and a limit of 100,000 of them.
     *
     * @param relativeTolerance the error allowed in a step, from 1e-13 to 0.1
     * @param absoluteTolerances the positive size below which errors do not matter: one for all components, or one each
     */
    public static Bdf of(double relativeTolerance, double... absoluteTolerances) {
        Require.inRange("relative tolerance", relativeTolerance, 1e-13, 0.1, "");
        double[] absolute = absoluteTolerances.clone();
        Require.inRange("number of absolute tolerances", absolute.length, 1, Integer.MAX_VALUE);
        for (double tolerance : absolute) {
            Require.positive("absolute tolerance", tolerance, "");
        }
        return new Bdf(relativeTolerance, absolute, Double.POSITIVE_INFINITY, 100_000);
    }

    /** Returns this integrator with no step longer than the given positive time. */
    public Bdf withMaxStep(double maxStep) {
        return new Bdf(relativeTolerance, absoluteTolerances, Require.positive("longest step", maxStep, ""), stepLimit);
    }

    /** Returns this integrator with another number of steps after which a run fails. */
    public Bdf withStepLimit(int steps) {
        Require.inRange("step limit", steps, 1, Integer.MAX_VALUE);
        return new Bdf(relativeTolerance, absoluteTolerances, maxStep, steps);
    }

    /**
     * Returns the state at {@code end}, leaving the initial state as it is.
     *
     * @throws IntegrationException if the end cannot be reached
     */
    public double[] solve(OdeSystem system, double start, double[] initial, double end) {
        double[] state = initial.clone();
        newWorkspace(state.length).integrate(system, start, state, end);
        return state;
    }

    /** Returns scratch for one thread and systems with this many components. */
    public Workspace newWorkspace(int size) {
        Require.inRange("number of components", size, 1, 40_000);
        double[] absolute = new double[size];
        if (absoluteTolerances.length == 1) {
            Arrays.fill(absolute, absoluteTolerances[0]);
        } else {
            Require.length("the array of absolute tolerances", absoluteTolerances, size);
            System.arraycopy(absoluteTolerances, 0, absolute, 0, size);
        }
        return new BdfStepper(relativeTolerance, absolute, maxStep, stepLimit);
    }

    /** Integrates in the caller's array. No run allocates, and none depends on the runs before it. */
    public sealed interface Workspace permits BdfStepper {
        /**
         * Advances a state in place, forward or backward in time. The system is never evaluated beyond {@code end}.
         *
         * @return the time reached: {@code end}, unless the observer stopped the run
         * @throws IntegrationException if the end cannot be reached; the caller's state is then left as it was
         */
        double integrate(OdeSystem system, double start, double[] state, double end, StepObserver observer);

        /** Advances a state in place with no observer. */
        default void integrate(OdeSystem system, double start, double[] state, double end) {
            integrate(system, start, state, end, step -> true);
        }

        /** Returns the number of accepted steps in the last run. */
        int steps();

        /** Returns how often the last run evaluated the rates, differences included. */
        int evaluations();

        /** Returns how many Jacobians the last run formed. */
        int jacobians();
    }
}
