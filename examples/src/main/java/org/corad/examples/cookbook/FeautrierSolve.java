package org.corad.examples.cookbook;

import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Medium;
import org.corad.radiation.transfer.Side;

/** Radiative transfer through a medium of the caller's own. */
public final class FeautrierSolve {
    private FeautrierSolve() {}

    /** Returns the mean intensity at the surface of a medium with S = 1 + τ, and the intensity along its normal. */
    public static double[] surfaceLight() {
        DepthGrid depths = DepthGrid.nodes(0, 0.01, 0.03, 0.1, 0.3, 1, 3, 10);
        Medium medium = Medium.ofSourceFunction(depths, new double[] {1, 1.01, 1.03, 1.1, 1.3, 2, 4, 11})
                .withBoundary(Side.HIGH, Boundary.uniform(12));
        double mean = medium.solve(Angles.gaussLegendre(5)).meanIntensity(0);
        double emergent = medium.emergentIntensity(Side.LOW, 1);
        return new double[] {mean, emergent};
    }
}
