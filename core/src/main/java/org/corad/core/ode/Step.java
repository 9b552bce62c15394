package org.corad.core.ode;

/** The step that an integrator has just taken. It is a view, valid until the next step. */
public interface Step {
    /** Returns the time at which the step began. */
    double start();

    /** Returns the time at which the step ended. */
    double end();

    /** Returns the order of the step, from 1 to 5. */
    int order();

    /** Returns one component at a time from {@link #start} to {@link #end}, as accurate as the step itself. */
    double valueAt(double time, int component);

    /** Writes the state at a time from {@link #start} to {@link #end}, as accurate as the step itself. */
    void stateAt(double time, double[] state);
}
