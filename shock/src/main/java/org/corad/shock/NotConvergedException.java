package org.corad.shock;

import java.util.Locale;

/** Flow and light did not come to agree. Carries the last state, which is no solution but can be restarted from. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ShockResult lastState;

    NotConvergedException(ShockResult lastState) {
        super(String.format(
                Locale.ROOT,
                "the shock of %s did not converge in %d iterations: on %d cells the residual is %.2g (allowed: %.2g) "
                        + "and the energy balance is off by %.2g (allowed: %.2g); %s",
                lastState.shockCase(),
                lastState.convergence().iterations(),
                lastState.profile().size(),
                lastState.convergence().residual(),
                lastState.shockCase().tolerance(),
                lastState.energyBalance().error(),
                EnergyBalance.TOLERANCE,
                FailureAdvice.of(lastState)));
        this.lastState = lastState;
    }

    /** Returns the last state. Its {@link Convergence#converged} is false. */
    public ShockResult lastState() {
        return lastState;
    }

    /** Returns the estimated relative error of the last state's worst cell. */
    public double residual() {
        return lastState.convergence().residual();
    }
}
