package org.corad.radiation;

import org.corad.radiation.internal.Ladder;

/** A view of the light in one cell, split into what the cell makes itself and what comes from elsewhere. */
final class LocalField {
    private final double[] opacity;
    private final double[] emissivity;
    private final double[] response;
    private final double[] external;
    private final double[] escape;

    LocalField(Ladder ladder, int cell) {
        opacity = ladder.opacity[cell];
        emissivity = ladder.emissivity[cell];
        response = ladder.response[cell];
        external = ladder.external[cell];
        escape = ladder.escape[cell];
    }

    double opacity(int node) {
        return opacity[node];
    }

    double response(int node) {
        return response[node];
    }

    /** The share of the cell's photons that this part of its opacity does not take back. */
    double escapeFrom(int node, double ownOpacity) {
        double others = opacity[node] - ownOpacity;
        return escape[node] + (others > 0 ? response[node] * others : 0);
    }

    /** The mean intensity without this part of the cell's emissivity. */
    double intensityWithout(int node, double ownEmissivity) {
        double others = emissivity[node] - ownEmissivity;
        return external[node] + (others > 0 ? response[node] * others : 0);
    }
}
