package org.corad.radiation.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** A {@link Ray}'s step on the Vector API, with the bits of {@link LoopRayKernel}. Loaded by name. */
final class VectorRayKernel implements Ray.Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > FormalSolver.LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private double[] coupling = new double[0];

    /** In two loops, since HotSpot inlines only so many vector operations into one method. */
    @Override
    public void cross(Ray ray, Ray.Step step) {
        if (coupling.length != ray.intensity.length) {
            coupling = new double[ray.intensity.length];
        }
        couple(ray, step);
        pass(ray, step);
    }

    private void couple(Ray ray, Ray.Step step) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        Ray.Segment next = ray.next;
        for (int k = 0; k < coupling.length; k += SPECIES.length()) {
            DoubleVector t = load(step.thickness, k).mul(ray.secant);
            DoubleVector p = t.mul(1.0 / 6).add(0.5).mul(t).add(one);
            DoubleVector e = one.div(t.mul(p).add(one));
            DoubleVector q = p.mul(e);
            t.intoArray(next.depth, k);
            load(step.emission, k).mul(ray.secant).intoArray(next.emission, k);
            e.intoArray(next.transmission, k);
            q.intoArray(next.escape, k);
            DoubleVector sum =
                    load(ray.here.depth, k).add(t).add(Ray.LEAST_PATH).mul(6.0);
            DoubleVector d = load(step.gap, k).mul(ray.secant);
            DoubleVector across = d.mul(1.0 / 6).add(0.5).mul(d).add(one);
            d.add(one)
                    .mul(d.mul(across).add(one))
                    .div(across.mul(across).mul(sum))
                    .mul(load(ray.here.escape, k))
                    .mul(q)
                    .intoArray(coupling, k);
        }
    }

    private void pass(Ray ray, Ray.Step step) {
        Ray.Segment here = ray.here;
        double slantWeight = ray.weight * ray.secant;
        for (int k = 0; k < coupling.length; k += SPECIES.length()) {
            DoubleVector t = load(here.depth, k);
            DoubleVector s = load(here.emission, k);
            DoubleVector e = load(here.transmission, k);
            DoubleVector q = load(here.escape, k);
            DoubleVector g = load(coupling, k);
            DoubleVector nextDepth = load(ray.next.depth, k);
            DoubleVector entering = load(ray.intensity, k);
            DoubleVector indirect = g.mul(nextDepth).add(q.mul(load(ray.returned, k)));
            DoubleVector own = t.mul(1.0 / 6).add(1.0 / 3).mul(t).add(0.5).mul(e);
            DoubleVector lean = t.mul(load(ray.next.emission, k))
                    .sub(nextDepth.mul(s))
                    .mul(g)
                    .min(own.mul(s));
            g.mul(t).mul(t).intoArray(ray.returned, k);
            load(step.response, k).add(own.add(indirect).mul(slantWeight)).intoArray(step.response, k);
            load(step.escape, k).add(q.sub(t.mul(indirect)).mul(ray.weight)).intoArray(step.escape, k);
            load(step.external, k)
                    .add(entering.mul(q).sub(lean).sub(indirect.mul(s)).mul(ray.weight))
                    .intoArray(step.external, k);
            entering.mul(e).add(s.mul(q)).add(t.mul(lean)).intoArray(ray.intensity, k);
        }
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }
}
