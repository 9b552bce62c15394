package org.corad.radiation.internal.kernel;

/**
 * The radiation of one direction on its way through the cells, at many wavelengths in the frame of the gas.
 *
 * <p>A uniform cell of optical path τ and emission s = ηΔz/μ passes on {@code I e + s q}. Here {@code e = 1/(1 + τp)},
 * with {@code p = 1 + τ/2 + τ²/6}, stands for exp(-τ), and {@code q = (1 - e)/τ}. Such steps alone would let thick cells
 * exchange far more than diffusion does. So what leaves is moved towards the next cell's source function, by {@code τ L}
 * with {@code L = k q q' (τ s' - τ' s)/(τ + τ')}. The factor {@code k = (1 + δ)(1 + δp)/(6p²)}, of the optical path δ
 * between the two points, makes the flux of a linear source function exact for any thickness.
 *
 * <p>The cell's mean intensity follows from what it keeps: {@code I q + s (1 - q)/τ - L}, so energy is conserved. L is
 * at most the second term, so no intensity is negative. Nothing is divided by the opacity.
 */
final class Ray {
    /** Keeps two transparent cells from giving 0/0. */
    static final double LEAST_PATH = 1e-100;

    /** Carries a ray through its cell. */
    interface Kernel {
        /** Fills {@link Ray#next}, adds to the step's sums, and replaces the intensity by the one that leaves. */
        void cross(Ray ray, Step step);
    }

    /** A cell as one ray meets it: τ, s, e and q. */
    static final class Segment {
        final double[] depth;
        final double[] emission;
        final double[] transmission;
        final double[] escape;

        Segment(int lanes) {
            depth = new double[lanes];
            emission = new double[lanes];
            transmission = new double[lanes];
            escape = new double[lanes];
        }
    }

    /** What the rays of all angles share in one cell. */
    static final class Step {
        // Along the normal: the next cell's optical thickness and emission, and the optical depth to its point.
        final double[] thickness;
        final double[] emission;
        final double[] gap;

        // Sums over the angles, as in FormalSolver, but the response is to the emission and not to the emissivity.
        final double[] response;
        final double[] external;
        final double[] escape;

        Step(int lanes) {
            thickness = new double[lanes];
            emission = new double[lanes];
            gap = new double[lanes];
            response = new double[lanes];
            external = new double[lanes];
            escape = new double[lanes];
        }
    }

    final double cosine;
    final double secant;

    /** In the mean over both hemispheres. */
    final double weight;

    final double[] intensity;

    /** The derivative of the entering intensity with the cell's own emission s, through the last cell's L. */
    final double[] returned;

    Segment here;
    Segment next;

    Ray(double cosine, double weight, int lanes) {
        this.cosine = cosine;
        secant = 1 / cosine;
        this.weight = weight;
        intensity = new double[lanes];
        returned = new double[lanes];
        here = new Segment(lanes);
        next = new Segment(lanes);
    }

    void advance() {
        Segment left = here;
        here = next;
        next = left;
    }
}
