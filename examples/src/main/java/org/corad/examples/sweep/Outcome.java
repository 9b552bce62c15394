package org.corad.examples.sweep;

import org.corad.shock.ShockProfile;
import org.jspecify.annotations.Nullable;

/** A case's row, with its profile if it converged. */
record Outcome(SweepRow row, @Nullable ShockProfile profile) {
    SweepCase of() {
        return row.of();
    }
}
