package org.corad.examples.shock.solving;

import org.corad.shock.NotConvergedException;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.corad.shock.ShockSolver;

/** For commands that go on past a shock that fails. */
public final class Solves {
    private Solves() {}

    /** The solution, or else the last iterate, whose convergence says that it is none. */
    public static ShockResult lastState(ShockSolver solver, ShockCase shock) {
        try {
            return solver.solve(shock);
        } catch (NotConvergedException e) {
            return e.lastState();
        }
    }
}
