package org.corad.core.ode;

/** Sees each accepted step of an integration. */
@FunctionalInterface
public interface StepObserver {
    /** Looks at a step, and returns true to go on or false to stop at its end. */
    boolean proceed(Step step);
}
