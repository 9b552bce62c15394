package org.corad.radiation.slab;

import java.util.Locale;

/** A slab whose iterations ran out before its residual met the tolerance. */
public final class SlabNotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Slab last;

    SlabNotConvergedException(Slab last, double tolerance) {
        super(String.format(
                Locale.ROOT,
                "the slab has not converged: after %d iterations its residual is %.2e, above the tolerance %.2e",
                last.iterations(),
                last.residual(),
                tolerance));
        this.last = last;
    }

    /** Returns the last iterate, with its residual. */
    public Slab lastState() {
        return last;
    }
}
