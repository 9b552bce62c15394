package org.corad.radiation.internal.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.corad.radiation.transfer.Angles;
import org.corad.radiation.transfer.Boundary;
import org.corad.radiation.transfer.DepthGrid;
import org.corad.radiation.transfer.Side;

/**
 * Feautrier's equation for many wavelengths at once, by elimination from both ends.
 *
 * <p>For a ray of cosine μ, all that lies to one side of a point acts on it through two numbers: a source I and, by
 * analogy with a chain of resistors, a conductance Y. They pass a point of optical thickness Δτ and emission s, and cross
 * the optical depth δ to its neighbour, as {@code I' = (I + s) q} and {@code Y' = (Y + Δτ) q}, with {@code 1/q = 1 + (Y +
 * Δτ) δ/μ²}. The mean of the two opposite intensities is then {@code (s + I_left + I_right)/(Δτ + Y_left + Y_right)}.
 * Nothing is subtracted, and nothing is divided by the opacity.
 *
 * <p>The arrays are by cell and then by wavelength, with rows padded to whole vectors.
 */
public final class FormalSolver {
    static final int LANES = 8;
    static final int VECTOR_BLOCK = 64;

    /** Input: opacity, not negative. */
    public final double[][] opacity;

    /** Input: emissivity. */
    public final double[][] emissivity;

    /** The diagonal operator Ψ: the mean intensity that a cell gets from a unit of its own emissivity. */
    public final double[][] response;

    /** The mean intensity that a cell gets from everywhere else. */
    public final double[][] external;

    /** The fraction of a cell's radiation that it does not reabsorb, {@code 1 - κΨ}, found without subtracting. */
    public final double[][] escape;

    /** By face: the flux towards the high side. */
    public final double[][] flux;

    /** By angle: the intensity that enters at the first face, and at the last. */
    final double[][] enteringFirst;

    final double[][] enteringLast;

    /** By point: the distance to each of its faces, and between them. */
    final double[] before;

    final double[] after;
    final double[] widths;

    /** 4π, with the sign that turns the grid's order into the coordinate's direction. */
    final double fluxScale;

    final double[] cosines;
    final double[] weights;

    /** By angle: 1/μ². */
    final double[] resistances;

    final Side firstSide;
    private final int columns;
    private final Team team;
    private final Kernel[] kernels;
    private boolean awaitsVectors;
    private final Team.Job job = this::solveBlock;

    /** Solves a block of wavelengths, with scratch of its own. */
    interface Kernel {
        /** The most wavelengths in a block: a multiple of {@link #LANES}. */
        int blockSize();

        void solve(int from, int to);
    }

    /** Makes room for a transparent medium with dark boundaries. */
    public FormalSolver(DepthGrid grid, Angles angles, int wavelengths, Team team) {
        this(grid, angles, wavelengths, team, true);
    }

    /** As the other constructor, with the choice to do without the Vector API where it is present. */
    public FormalSolver(DepthGrid grid, Angles angles, int wavelengths, Team team, boolean vectors) {
        this.team = team;
        firstSide = grid.firstSide();
        fluxScale = firstSide == Side.LOW ? 4 * Math.PI : -4 * Math.PI;
        before = new double[grid.size()];
        after = new double[grid.size()];
        widths = new double[grid.size()];
        setDepths(grid);
        cosines = table(angles.count(), angles::cosine);
        weights = table(angles.count(), angles::weight);
        resistances = table(angles.count(), angle -> 1 / (cosines[angle] * cosines[angle]));
        columns = (wavelengths + LANES - 1) / LANES * LANES;
        opacity = new double[widths.length][columns];
        emissivity = new double[widths.length][columns];
        enteringFirst = new double[cosines.length][columns];
        enteringLast = new double[cosines.length][columns];
        response = new double[widths.length][columns];
        external = new double[widths.length][columns];
        escape = new double[widths.length][columns];
        flux = new double[widths.length + 1][columns];
        kernels = new Kernel[team.size()];
        awaitsVectors = vectors && VectorApi.isPresent();
        Arrays.setAll(kernels, member -> new LoopKernel(this, kernels.length));
    }

    private static double[] table(int count, IntToDoubleFunction entry) {
        double[] values = new double[count];
        Arrays.setAll(values, entry);
        return values;
    }

    /** Moves the points to those of a grid with the same size and direction. */
    public void setDepths(DepthGrid grid) {
        Arrays.setAll(before, grid::before);
        Arrays.setAll(after, grid::after);
        Arrays.setAll(widths, grid::width);
    }

    /** Sets the radiation that enters through one side. A boundary that fails leaves the radiation as it was. */
    public void setBoundary(Side side, Boundary boundary, double[] wavelengths) {
        double[][] light = new double[cosines.length][columns];
        for (int angle = 0; angle < cosines.length; angle++) {
            for (int k = 0; k < wavelengths.length; k++) {
                light[angle][k] = Rays.entering(boundary, wavelengths[k], cosines[angle]);
            }
        }
        System.arraycopy(light, 0, side == firstSide ? enteringFirst : enteringLast, 0, light.length);
    }

    /** Returns about how many bytes a solver holds, with the scratch of its threads. */
    public static long bytesNeeded(int cells, int angles, int wavelengths, int threads) {
        long scratch = VectorApi.isPresent()
                ? 8L * cells * (2L * LANES * angles + 4 * VECTOR_BLOCK)
                : LoopKernel.bytesNeeded(cells, angles, wavelengths, threads);
        return 48L * (cells + 1) * (wavelengths + LANES) + threads * scratch;
    }

    /** Fills the outputs from the inputs. */
    public void solve() {
        if (awaitsVectors && VectorApi.isDue((long) widths.length * cosines.length * columns)) {
            Arrays.setAll(kernels, member -> VectorApi.feautrierKernel(this));
            awaitsVectors = false;
        }
        int block = kernels[0].blockSize();
        team.run((columns + block - 1) / block, job);
    }

    /** Writes a cell's mean intensity, for as many wavelengths as {@code out} holds. */
    public void meanIntensity(int cell, double[] out) {
        double[] others = external[cell];
        double[] own = response[cell];
        double[] emission = emissivity[cell];
        for (int k = 0; k < out.length; k++) {
            out[k] = others[k] + own[k] * emission[k];
        }
    }

    String kernelName() {
        return kernels[0].getClass().getSimpleName();
    }

    int columns() {
        return columns;
    }

    private void solveBlock(int member, int task) {
        int block = kernels[member].blockSize();
        kernels[member].solve(task * block, Math.min(columns, (task + 1) * block));
    }
}
