package org.corad.examples.shock.plots;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.examples.plot.Axis;
import org.corad.shock.ShockProfile;

/** One side of a shock's profile as curves against the distance from the jump, which suits a logarithmic axis. */
public enum Zone {
    AHEAD,
    BEHIND;

    /** The gas flows from left to right on both sides. */
    public Axis axis(double nearest, double furthest) {
        return this == AHEAD
                ? Axis.log("distance ahead of the shock (m)").range(furthest, nearest)
                : Axis.log("distance behind the shock (m)").range(nearest, furthest);
    }

    /** Logarithmic ahead of the shock, where the ions may be a trace. */
    public Axis ionizationAxis() {
        return this == AHEAD ? Axis.log("ionization degree").decades(6) : Axis.linear("ionization degree");
    }

    public double[] distances(ShockProfile profile) {
        return byCell(profile, cell -> Math.abs(profile.position(cell)));
    }

    public double[] values(ShockProfile profile, ToDoubleFunction<PlasmaState> quantity) {
        return byCell(
                profile, cell -> quantity.applyAsDouble(profile.state(cell).plasma()));
    }

    public double[] byCell(ShockProfile profile, IntToDoubleFunction quantity) {
        return IntStream.range(0, profile.size())
                .filter(cell -> (profile.position(cell) < 0) == (this == AHEAD))
                .mapToDouble(quantity)
                .toArray();
    }
}
