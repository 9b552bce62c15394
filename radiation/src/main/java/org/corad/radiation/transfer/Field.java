package org.corad.radiation.transfer;

import java.io.Serializable;
import java.util.function.BiConsumer;
import org.corad.core.internal.Require;

/** The light inside a {@link Medium}, in the unit of its source function and the order of its grid. Immutable. */
public final class Field implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] meanIntensity;
    private final double[] operatorDiagonal;
    private final double[] flux;

    Field(Feautrier solver, int points) {
        meanIntensity = column(points, solver::meanIntensity);
        operatorDiagonal = column(points, solver::operatorDiagonal);
        flux = column(points + 1, solver::flux);
    }

    /** Returns the mean intensity at a point. */
    public double meanIntensity(int point) {
        return meanIntensity[Require.inRange("point index", point, 0, meanIntensity.length - 1)];
    }

    /** Returns the diagonal of the Λ operator: the rise of a point's mean intensity with its own source function. */
    public double operatorDiagonal(int point) {
        return operatorDiagonal[Require.inRange("point index", point, 0, meanIntensity.length - 1)];
    }

    /**
     * Returns the net flux through a face towards the {@link Side#HIGH} side. At a surface it needs outer points of
     * optical thickness below about 0.1; {@link Medium#emergentFlux} does not.
     */
    public double flux(int face) {
        return flux[Require.inRange("face index", face, 0, flux.length - 1)];
    }

    private static double[] column(int count, BiConsumer<Integer, double[]> reader) {
        double[] values = new double[count];
        double[] one = new double[1];
        for (int k = 0; k < count; k++) {
            reader.accept(k, one);
            values[k] = one[0];
        }
        return values;
    }
}
