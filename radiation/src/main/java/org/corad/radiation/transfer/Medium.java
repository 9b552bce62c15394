package org.corad.radiation.transfer;

import java.io.Serializable;
import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.radiation.internal.kernel.Rays;

/** A plane medium at one wavelength, with the light that enters it; by default, none does. Immutable. */
public final class Medium implements Serializable {
    private static final long serialVersionUID = 1;

    private final DepthGrid grid;
    private final double[] opacity;
    private final double[] emissivity;
    private final Boundary low;
    private final Boundary high;
    private final double wavelength;

    private Medium(
            DepthGrid grid, double[] opacity, double[] emissivity, Boundary low, Boundary high, double wavelength) {
        this.grid = grid;
        this.opacity = opacity;
        this.emissivity = emissivity;
        this.low = low;
        this.high = high;
        this.wavelength = wavelength;
    }

    /** Returns a medium from each point's opacity in 1/m and emissivity in W/(m⁴ sr). Either may be 0, not negative. */
    public static Medium of(DepthGrid grid, double[] opacity, double[] emissivity) {
        return new Medium(
                grid,
                checked("opacity", opacity, grid),
                checked("emissivity", emissivity, grid),
                Boundary.dark(),
                Boundary.dark(),
                Double.NaN);
    }

    /** Returns a medium from a grid in optical depth and each point's source function, in any unit of intensity. */
    public static Medium ofSourceFunction(DepthGrid opticalDepths, double[] sourceFunction) {
        double[] ones = new double[opticalDepths.size()];
        Arrays.fill(ones, 1);
        return of(opticalDepths, ones, checked("source function", sourceFunction, opticalDepths));
    }

    /** Returns this medium with light entering through one side. */
    public Medium withBoundary(Side side, Boundary boundary) {
        boolean isLow = side == Side.LOW;
        return new Medium(grid, opacity, emissivity, isLow ? boundary : low, isLow ? high : boundary, wavelength);
    }

    /** Returns this medium with the vacuum wavelength in m at which its boundaries are read. */
    public Medium atWavelength(double metres) {
        return new Medium(grid, opacity, emissivity, low, high, Require.positive("wavelength", metres, "m"));
    }

    /** Returns the light inside, found by {@link Feautrier}. */
    public Field solve(Angles angles) {
        try (var solver = new Feautrier(grid, angles, new double[] {wavelength}, 1)) {
            for (int point = 0; point < grid.size(); point++) {
                solver.setPoint(point, new double[] {opacity[point]}, new double[] {emissivity[point]});
            }
            solver.setBoundary(Side.LOW, low);
            solver.setBoundary(Side.HIGH, high);
            solver.solve();
            return new Field(solver, grid.size());
        }
    }

    /**
     * Returns the intensity that leaves through a side, at a cosine to its normal above 0 and at most 1. It is
     * integrated along the ray, so it stays right where the outer points are thick.
     */
    public double emergentIntensity(Side side, double cosine) {
        var rays = new Rays(grid, side, cosine, side == Side.LOW ? high : low, new double[] {wavelength});
        for (int step = 0; step < grid.size(); step++) {
            rays.advance(new double[] {opacity[rays.next()]}, new double[] {emissivity[rays.next()]});
        }
        return rays.intensity()[0];
    }

    /** Returns the flux that {@link #emergentIntensity} carries out through a side; entering light is not deducted. */
    public double emergentFlux(Side side, Angles angles) {
        double flux = 0;
        for (int angle = 0; angle < angles.count(); angle++) {
            double cosine = angles.cosine(angle);
            flux += 2 * Math.PI * angles.weight(angle) * cosine * emergentIntensity(side, cosine);
        }
        return flux;
    }

    private static double[] checked(String quantity, double[] values, DepthGrid grid) {
        double[] copy = Require.length(quantity, values, grid.size()).clone();
        for (int point = 0; point < copy.length; point++) {
            if (!(copy[point] >= 0 && copy[point] < Double.POSITIVE_INFINITY)) {
                Require.nonNegative(quantity + " at index " + point, copy[point], "");
            }
        }
        return copy;
    }
}
