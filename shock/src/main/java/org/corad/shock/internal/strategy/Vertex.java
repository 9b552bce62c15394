package org.corad.shock.internal.strategy;

import java.util.function.IntToDoubleFunction;
import org.corad.shock.ShockProfile;

/** The vertex of the parabola in ln x through a cell behind the jump and its neighbours. The position is in m. */
record Vertex(double position, double value) {
    static Vertex around(ShockProfile profile, int cell, IntToDoubleFunction quantity) {
        double before = Math.log(profile.position(cell) / profile.position(cell - 1));
        double after = Math.log(profile.position(cell + 1) / profile.position(cell));
        double own = quantity.applyAsDouble(cell);
        double fall = (quantity.applyAsDouble(cell - 1) - own) / before;
        double rise = (quantity.applyAsDouble(cell + 1) - own) / after;
        double offset = (fall * after - rise * before) / (2 * (fall + rise));
        return new Vertex(
                profile.position(cell) * Math.exp(offset), own - (fall + rise) / (before + after) * offset * offset);
    }
}
