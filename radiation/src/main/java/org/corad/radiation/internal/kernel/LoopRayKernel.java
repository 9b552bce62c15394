package org.corad.radiation.internal.kernel;

/** A {@link Ray}'s step in plain loops, each short enough for HotSpot 17 to vectorise. One thread owns it. */
final class LoopRayKernel implements Ray.Kernel {
    /** The factor {@code k q q'/(τ + τ')}. */
    private final double[] coupling;

    /** The mean intensity from a unit of the cell's own emission: directly, and through its neighbours. */
    private final double[] own;

    private final double[] indirect;
    private final double[] lean;

    LoopRayKernel(int lanes) {
        coupling = new double[lanes];
        own = new double[lanes];
        indirect = new double[lanes];
        lean = new double[lanes];
    }

    @Override
    public void cross(Ray ray, Ray.Step step) {
        Ray.Segment here = ray.here;
        Ray.Segment next = ray.next;
        slant(ray.secant, step.thickness, step.emission, next.depth, next.emission);
        attenuate(next.depth, next.transmission, next.escape);
        sum(here.depth, next.depth, coupling);
        couple(ray.secant, step.gap, coupling);
        respond(here.escape, next.escape, next.depth, ray.returned, coupling, indirect);
        keep(here.depth, here.transmission, coupling, own, ray.returned);
        lean(here.depth, here.emission, next.depth, next.emission, coupling, own, lean);
        addOperator(
                ray.weight,
                ray.weight * ray.secant,
                here.depth,
                here.escape,
                own,
                indirect,
                step.response,
                step.escape);
        addExternal(ray.weight, ray.intensity, here.escape, here.emission, lean, indirect, step.external);
        pass(here.depth, here.emission, here.transmission, here.escape, lean, ray.intensity);
    }

    private static void slant(double secant, double[] thickness, double[] emission, double[] depth, double[] source) {
        for (int k = 0; k < depth.length; k++) {
            depth[k] = thickness[k] * secant;
            source[k] = emission[k] * secant;
        }
    }

    private static void attenuate(double[] depth, double[] transmission, double[] escape) {
        for (int k = 0; k < depth.length; k++) {
            double t = depth[k];
            double p = (t * (1.0 / 6) + 0.5) * t + 1;
            double e = 1 / (t * p + 1);
            transmission[k] = e;
            escape[k] = p * e;
        }
    }

    private static void sum(double[] depth, double[] nextDepth, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = (depth[k] + nextDepth[k] + Ray.LEAST_PATH) * 6;
        }
    }

    private static void couple(double secant, double[] gap, double[] coupling) {
        for (int k = 0; k < gap.length; k++) {
            double d = gap[k] * secant;
            double p = (d * (1.0 / 6) + 0.5) * d + 1;
            coupling[k] = (d + 1) * (d * p + 1) / (p * p * coupling[k]);
        }
    }

    private static void respond(
            double[] escape,
            double[] nextEscape,
            double[] nextDepth,
            double[] returned,
            double[] coupling,
            double[] indirect) {
        for (int k = 0; k < escape.length; k++) {
            double q = escape[k];
            double g = coupling[k] * q * nextEscape[k];
            coupling[k] = g;
            indirect[k] = g * nextDepth[k] + q * returned[k];
        }
    }

    private static void keep(
            double[] depth, double[] transmission, double[] coupling, double[] own, double[] returned) {
        for (int k = 0; k < depth.length; k++) {
            double t = depth[k];
            own[k] = ((t * (1.0 / 6) + 1.0 / 3) * t + 0.5) * transmission[k];
            returned[k] = coupling[k] * t * t;
        }
    }

    private static void lean(
            double[] depth,
            double[] emission,
            double[] nextDepth,
            double[] nextEmission,
            double[] coupling,
            double[] own,
            double[] lean) {
        for (int k = 0; k < depth.length; k++) {
            double s = emission[k];
            lean[k] = Math.min((depth[k] * nextEmission[k] - nextDepth[k] * s) * coupling[k], own[k] * s);
        }
    }

    private static void addOperator(
            double weight,
            double slantWeight,
            double[] depth,
            double[] escape,
            double[] own,
            double[] indirect,
            double[] response,
            double[] sum) {
        for (int k = 0; k < depth.length; k++) {
            double x = indirect[k];
            response[k] += (own[k] + x) * slantWeight;
            sum[k] += (escape[k] - depth[k] * x) * weight;
        }
    }

    private static void addExternal(
            double weight,
            double[] intensity,
            double[] escape,
            double[] emission,
            double[] lean,
            double[] indirect,
            double[] external) {
        for (int k = 0; k < intensity.length; k++) {
            external[k] += (intensity[k] * escape[k] - lean[k] - indirect[k] * emission[k]) * weight;
        }
    }

    private static void pass(
            double[] depth,
            double[] emission,
            double[] transmission,
            double[] escape,
            double[] lean,
            double[] intensity) {
        for (int k = 0; k < intensity.length; k++) {
            intensity[k] = intensity[k] * transmission[k] + emission[k] * escape[k] + depth[k] * lean[k];
        }
    }
}
