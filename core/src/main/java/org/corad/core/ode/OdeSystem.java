package org.corad.core.ode;

/** A system {@code dy/dt = f(t, y)}. The arrays belong to the integrator: do not keep them or change the state. */
@FunctionalInterface
public interface OdeSystem {
    /**
     * Writes {@code f(t, y)}.
     *
     * @return false to reject a trial state that has no meaning, so that the step shrinks; rates that are not finite
     *     have the same effect
     */
    boolean rates(double time, double[] state, double[] rates);

    /**
     * Writes {@code jacobian[i * size + j] = ∂f_i/∂y_j} into an array of zeros, at a state that {@link #rates} has just
     * taken. An approximation costs steps, not accuracy.
     *
     * @return false, the default, to have the integrator take differences
     */
    default boolean jacobian(double time, double[] state, double[] jacobian) {
        return false;
    }

    /** Returns whether a step may end at this state, which {@link #rates} has not seen. By default every step may. */
    default boolean admits(double time, double[] state) {
        return true;
    }
}
