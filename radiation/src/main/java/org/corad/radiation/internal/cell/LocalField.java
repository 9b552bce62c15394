package org.corad.radiation.internal.cell;

import org.corad.radiation.internal.kernel.FormalSolver;

/** A view of the radiation in one cell, split into what the cell makes itself and what comes from elsewhere. */
public final class LocalField {
    private static final double EDDINGTON_COSINE = 1 / Math.sqrt(3);

    public final double[] opacity;
    public final double[] emissivity;
    final double[] response;
    private final double[] external;
    private final double[] escape;

    public LocalField(FormalSolver solver, int cell) {
        opacity = solver.opacity[cell];
        emissivity = solver.emissivity[cell];
        response = solver.response[cell];
        external = solver.external[cell];
        escape = solver.escape[cell];
    }

    /** A view of a cell whose radiation someone else solves, to be filled by {@link #split}. */
    public LocalField(int nodes) {
        opacity = new double[nodes];
        emissivity = new double[nodes];
        response = new double[nodes];
        external = new double[nodes];
        escape = new double[nodes];
    }

    /**
     * Splits a node's mean intensity by the fraction of its own photons that the cell takes back. The fraction is cut
     * where it would make the cell's own part more than the whole.
     */
    public void split(int node, double meanIntensity, double reabsorbed) {
        double own = opacity[node] > 0 ? reabsorbed / opacity[node] : 0;
        if (own * emissivity[node] > meanIntensity) {
            own = meanIntensity / emissivity[node];
        }
        response[node] = own;
        external[node] = Math.max(0, meanIntensity - own * emissivity[node]);
        escape[node] = Math.max(0, 1 - own * opacity[node]);
    }

    /** The fraction that a layer of this optical thickness takes back among its like, in the Eddington approximation. */
    public static double eddingtonOperator(double thickness) {
        double depth = Math.min(Math.max(0, thickness), 1e100);
        double leak = 2 * EDDINGTON_COSINE * EDDINGTON_COSINE / (EDDINGTON_COSINE + depth / 2);
        return depth / (depth + leak);
    }

    public double meanIntensity(int node) {
        return external[node] + response[node] * emissivity[node];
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
