package org.corad.core.ode;

import java.util.Arrays;

/** An integration that could not reach its end. Carries the last accepted point. */
public final class IntegrationException extends IllegalStateException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN_COMPONENTS = 8;

    private final double time;
    private final double[] state;
    private final int steps;

    /** Records why a run stopped, as a clause that follows "because", and where it was. */
    public IntegrationException(String reason, double time, double[] state, int steps) {
        super("the integration stopped at t = " + time + " after " + steps + " steps because " + reason + "; the state "
                + (state.length > SHOWN_COMPONENTS ? "begins " : "is ")
                + Arrays.toString(Arrays.copyOf(state, Math.min(state.length, SHOWN_COMPONENTS))));
        this.time = time;
        this.state = state.clone();
        this.steps = steps;
    }

    /** Returns the time reached. */
    public double time() {
        return time;
    }

    /** Returns a copy of the state at that time. */
    public double[] state() {
        return state.clone();
    }

    /** Returns the number of accepted steps. */
    public int steps() {
        return steps;
    }
}
