package org.corad.radiation.internal;

import java.lang.reflect.Constructor;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Feautrier's equation on cells, solved as a ladder of resistors for many wavelengths at once.
 *
 * <p>For a ray of cosine μ, all that lies to one side of a cell acts on it as a source I and a conductance Y. They pass
 * through a cell of optical thickness Δτ and emission s to its neighbour as {@code I' = (I + s) q} and {@code Y' = (Y +
 * Δτ) q}, with {@code 1/q = 1 + (Y + Δτ)(Δτ + Δτ')/2μ²}. The mean of the two opposite intensities is then {@code (s +
 * I_left + I_right)/(Δτ + Y_left + Y_right)}. Nothing is subtracted, and nothing is divided by the opacity.
 *
 * <p>The arrays are by cell and then by wavelength, with rows padded to whole vectors.
 */
public final class Ladder {
    static final int LANES = 8;
    private static final @Nullable Constructor<? extends Kernel> VECTOR_KERNEL = findVectorKernel();

    /** Input: opacity, not negative. */
    public final double[][] opacity;

    /** Input: emissivity. */
    public final double[][] emissivity;

    /** Input, by angle: the intensity that enters at the first face. */
    public final double[][] enteringFirst;

    /** Input, by angle: the intensity that enters at the last face. */
    public final double[][] enteringLast;

    /** The diagonal operator Ψ: the mean intensity that a cell gets from a unit of its own emissivity. */
    public final double[][] response;

    /** The mean intensity that a cell gets from everywhere else. */
    public final double[][] external;

    /** The share of a cell's light that it does not reabsorb, {@code 1 - κΨ}, found without subtracting. */
    public final double[][] escape;

    /** By face: the flux towards later cells. */
    public final double[][] flux;

    final double[] widths;
    final double[] cosines;
    final double[] weights;

    private final int columns;
    private final Team team;
    private final Kernel[] kernels;
    private final Team.Job job = this::solveBlock;

    /** Solves a block of wavelengths, with scratch of its own. */
    interface Kernel {
        /** The most wavelengths in a block: a multiple of {@link #LANES}. */
        int blockSize();

        void solve(int from, int to);
    }

    /** Makes room for cells of the given widths, and for directions whose weights sum to 1. */
    public Ladder(double[] widths, Quadrature angles, int wavelengths, Team team) {
        this(widths, angles, wavelengths, team, true);
    }

    /** As the other constructor, with the choice to do without the Vector API where it is present. */
    public Ladder(double[] widths, Quadrature angles, int wavelengths, Team team, boolean vectors) {
        this.widths = checkedWidths(widths);
        this.team = team;
        cosines = angles.nodes;
        weights = angles.weights;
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
        for (int member = 0; member < kernels.length; member++) {
            kernels[member] = newKernel(vectors);
        }
    }

    /** Returns a copy of the widths, if there are any and all are positive. */
    public static double[] checkedWidths(double[] widths) {
        Require.inRange("number of cells", widths.length, 1, Integer.MAX_VALUE);
        for (int cell = 0; cell < widths.length; cell++) {
            if (!(widths[cell] > 0 && widths[cell] < Double.POSITIVE_INFINITY)) {
                Require.positive("width of cell " + cell, widths[cell], "m");
            }
        }
        return widths.clone();
    }

    /** Returns whether this JVM runs the kernel written for the Vector API. */
    public static boolean usesVectorApi() {
        return VECTOR_KERNEL != null;
    }

    /** Returns about how many bytes a ladder holds, with the scratch of its threads. */
    public static long bytesNeeded(int cells, int angles, int wavelengths, int threads) {
        long scratch = usesVectorApi() ? LANES * (2L * angles + 2) : 9L * Math.min(LoopKernel.BLOCK, wavelengths);
        return 8L * (cells + 1) * (6L * (wavelengths + LANES) + threads * scratch);
    }

    /** Fills the outputs from the inputs. */
    public void solve() {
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

    int columns() {
        return columns;
    }

    private void solveBlock(int member, int task) {
        int block = kernels[member].blockSize();
        kernels[member].solve(task * block, Math.min(columns, (task + 1) * block));
    }

    private Kernel newKernel(boolean vectors) {
        if (!vectors || VECTOR_KERNEL == null) {
            return new LoopKernel(this);
        }
        try {
            return VECTOR_KERNEL.newInstance(this);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the vector kernel was found but could not be made", e);
        }
    }

    private static @Nullable Constructor<? extends Kernel> findVectorKernel() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return null;
        }
        try {
            return Class.forName("org.corad.radiation.internal.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor(Ladder.class);
        } catch (ReflectiveOperationException | LinkageError e) {
            LoggerFactory.getLogger(Ladder.class).warn("The Vector API is present but unusable; using plain loops", e);
            return null;
        }
    }
}
