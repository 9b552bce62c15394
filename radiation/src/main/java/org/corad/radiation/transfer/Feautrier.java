package org.corad.radiation.transfer;

import java.util.Arrays;
import org.corad.core.internal.Require;
import org.corad.radiation.internal.kernel.FormalSolver;
import org.corad.radiation.internal.kernel.Rays;
import org.corad.radiation.internal.kernel.Team;
import org.corad.radiation.internal.kernel.VectorApi;

/**
 * The formal solver for many wavelengths at once, on the caller's arrays: set every point, {@link #solve}, then read.
 * {@link Medium} is the typed form for one wavelength. One thread drives it, and results are the same, bit for bit, for
 * any number of threads.
 *
 * <p>On nodes this is Feautrier's second-order scheme with second-order boundary conditions, and on cells its
 * finite-volume form. The elimination is that of Rybicki and Hummer (1991, A&amp;A 245, 171), multiplied through by the
 * optical depths so that transparent points are allowed. Energy is conserved point by point.
 */
public final class Feautrier implements AutoCloseable {
    private final DepthGrid grid;
    private final double[] wavelengths;
    private final Team team;
    private final FormalSolver formal;
    private Boundary low = Boundary.dark();
    private Boundary high = Boundary.dark();
    private boolean solved;

    /**
     * Makes room for a transparent medium with dark boundaries.
     *
     * @param wavelengths in m; only the boundaries see their values
     * @param threads how many share the work, the caller's included
     */
    public Feautrier(DepthGrid grid, Angles angles, double[] wavelengths, int threads) {
        Require.inRange("number of wavelengths", wavelengths.length, 1, Integer.MAX_VALUE - 8);
        this.grid = grid;
        this.wavelengths = wavelengths.clone();
        team = new Team(threads);
        formal = new FormalSolver(grid, angles, wavelengths.length, team);
    }

    /**
     * Returns whether transfer can use the Vector API, as it can with {@code --add-modules jdk.incubator.vector}. Its
     * start-up is slow, so a JVM turns to it after 3e8 points times rays times wavelengths, or as many as the system
     * property {@code corad.vectorsAfter} says. Results are the same, bit for bit, with and without it.
     */
    public static boolean usesVectorApi() {
        return VectorApi.isPresent();
    }

    /**
     * Copies a point's opacity in 1/m and emissivity in W/(m⁴ sr), one value a wavelength and none negative. Allocates
     * nothing.
     */
    public void setPoint(int point, double[] opacity, double[] emissivity) {
        Require.inRange("point index", point, 0, grid.size() - 1);
        check("opacity", point, opacity);
        check("emissivity", point, emissivity);
        System.arraycopy(opacity, 0, formal.opacity[point], 0, wavelengths.length);
        System.arraycopy(emissivity, 0, formal.emissivity[point], 0, wavelengths.length);
        solved = false;
    }

    /** Sets the light that enters through one side. */
    public void setBoundary(Side side, Boundary boundary) {
        formal.setBoundary(side, boundary, wavelengths);
        low = side == Side.LOW ? boundary : low;
        high = side == Side.HIGH ? boundary : high;
        solved = false;
    }

    /** Finds the light. With one thread it allocates nothing. */
    public void solve() {
        formal.solve();
        solved = true;
    }

    /** Writes a point's mean intensity in W/(m³ sr), one value a wavelength. */
    public void meanIntensity(int point, double[] out) {
        formal.meanIntensity(readable("point index", point, grid.size() - 1, out), out);
    }

    /** Writes the diagonal of the Λ operator: the rise of a point's mean intensity with its own source function. */
    public void operatorDiagonal(int point, double[] out) {
        readable("point index", point, grid.size() - 1, out);
        for (int k = 0; k < out.length; k++) {
            out[k] = formal.response[point][k] * formal.opacity[point][k];
        }
    }

    /** Writes the flux in W/m³ through a face, towards the {@link Side#HIGH} side. */
    public void flux(int face, double[] out) {
        System.arraycopy(formal.flux[readable("face index", face, grid.size(), out)], 0, out, 0, out.length);
    }

    /**
     * Returns the intensity in W/(m³ sr) that leaves through a side, at a cosine to its normal above 0 and at most 1.
     * It is integrated along the ray, needs no {@link #solve}, and stays right where the outer points are thick.
     */
    public double[] emergentIntensity(Side side, double cosine) {
        var rays = new Rays(grid, side, cosine, side == Side.LOW ? high : low, wavelengths);
        for (int step = 0; step < grid.size(); step++) {
            rays.advance(formal.opacity[rays.next()], formal.emissivity[rays.next()]);
        }
        return Arrays.copyOf(rays.intensity(), wavelengths.length);
    }

    /** Ends the helper threads. Results stay readable, and later solves run on the caller's thread alone. */
    @Override
    public void close() {
        team.close();
    }

    private void check(String quantity, int point, double[] values) {
        for (double value : Require.length(quantity, values, wavelengths.length)) {
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                Require.nonNegative(quantity + " at index " + point, value, "");
            }
        }
    }

    private int readable(String name, int index, int last, double[] out) {
        if (!solved) {
            throw new IllegalStateException("the medium has changed or is new; call solve() before reading its light");
        }
        Require.length("the output", out, wavelengths.length);
        return Require.inRange(name, index, 0, last);
    }
}
