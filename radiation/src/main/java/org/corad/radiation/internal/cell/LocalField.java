package org.corad.radiation.internal.cell;

import org.corad.radiation.internal.kernel.FormalSolver;

/** A view of the radiation in one cell, split into what the cell makes itself and what comes from elsewhere. */
public final class LocalField {
    private final double[] opacity;
    private final double[] emissivity;
    private final double[] response;
    private final double[] external;
    private final double[] escape;

    public LocalField(FormalSolver solver, int cell) {
        opacity = solver.opacity[cell];
        emissivity = solver.emissivity[cell];
        response = solver.response[cell];
        external = solver.external[cell];
        escape = solver.escape[cell];
    }

    public double opacity(int node) {
        return opacity[node];
    }

    public double meanIntensity(int node) {
        return external[node] + response[node] * emissivity[node];
    }

    double response(int node) {
        return response[node];
    }

    /** The fraction of the cell's photons that this part of its opacity does not take back. */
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
