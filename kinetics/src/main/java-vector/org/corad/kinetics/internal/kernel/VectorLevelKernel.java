package org.corad.kinetics.internal.kernel;

import static org.corad.kinetics.internal.kernel.Pairs.BLOCK;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link PlainLevelKernel} on the Vector API. Every lane does that kernel's arithmetic, in its order. */
public final class VectorLevelKernel implements LevelKernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final LevelKernel PLAIN = new PlainLevelKernel();

    @Override
    public void exponentials(double[] exponents, double factor, double[] values) {
        for (int k = 0; k < exponents.length; k += LANES) {
            DoubleVector x =
                    DoubleVector.fromArray(SPECIES, exponents, k).mul(factor).max(Exponential.LOWEST);
            DoubleVector rounded = x.mul(Exponential.PER_LN2).add(Exponential.ROUNDER);
            DoubleVector n = rounded.sub(Exponential.ROUNDER);
            DoubleVector r = x.sub(n.mul(Exponential.LN2_HIGH)).sub(n.mul(Exponential.LN2_LOW));
            DoubleVector square = r.mul(r);
            DoubleVector even =
                    square.mul(Exponential.C12).add(Exponential.C10).mul(square).add(Exponential.C8);
            even = even.mul(square)
                    .add(Exponential.C6)
                    .mul(square)
                    .add(Exponential.C4)
                    .mul(square)
                    .add(Exponential.C2);
            DoubleVector odd =
                    square.mul(Exponential.C13).add(Exponential.C11).mul(square).add(Exponential.C9);
            odd = odd.mul(square)
                    .add(Exponential.C7)
                    .mul(square)
                    .add(Exponential.C5)
                    .mul(square)
                    .add(Exponential.C3);
            odd.mul(r).add(even).mul(square).add(r).add(1).intoArray(values, k);
        }
        // A cast between vectors of doubles and of longs may leave them on the heap.
        for (int k = 0; k < exponents.length; k++) {
            double x = exponents[k] * factor;
            if (x < Exponential.UNSCALED) {
                values[k] = Exponential.scaled(values[k], Exponential.bounded(x));
            }
        }
    }

    @Override
    public void quinticSlopes(double[][] coefficients, double t, double factor, double[] slopes, int count) {
        double[] c1 = coefficients[1];
        double[] c2 = coefficients[2];
        double[] c3 = coefficients[3];
        double[] c4 = coefficients[4];
        double[] c5 = coefficients[5];
        double f2 = 2 * factor * t;
        double f3 = 3 * factor * t * t;
        double f4 = 4 * factor * t * t * t;
        double f5 = 5 * factor * t * t * t * t;
        for (int k = 0; k < count; k += LANES) {
            DoubleVector.fromArray(SPECIES, c5, k)
                    .mul(f5)
                    .add(DoubleVector.fromArray(SPECIES, c4, k).mul(f4))
                    .add(DoubleVector.fromArray(SPECIES, c3, k).mul(f3))
                    .add(DoubleVector.fromArray(SPECIES, c2, k).mul(f2))
                    .add(DoubleVector.fromArray(SPECIES, c1, k).mul(factor))
                    .intoArray(slopes, k);
        }
    }

    @Override
    public void gains(
            double[][] coefficients, double t, PairRates io, double[] occupancies, double[] scratch, double[] gains) {
        quintics(coefficients, t, io.strengths, io.pairs.size());
        if (io.pairs.isSmall()) {
            findFluxes(io, occupancies, scratch, gains);
            addByUpperLevel(io.pairs, scratch, gains);
        } else {
            PlainLevelKernel.sumFluxes(io.pairs, io.strengths, io.steps, occupancies, gains);
        }
    }

    /** Apart from the fluxes: one loop over so many arrays runs out of registers. */
    private static void quintics(double[][] coefficients, double t, double[] values, int count) {
        double[] c0 = coefficients[0];
        double[] c1 = coefficients[1];
        double[] c2 = coefficients[2];
        double[] c3 = coefficients[3];
        double[] c4 = coefficients[4];
        double[] c5 = coefficients[5];
        DoubleVector x = DoubleVector.broadcast(SPECIES, t);
        for (int k = 0; k < count; k += LANES) {
            DoubleVector high = DoubleVector.fromArray(SPECIES, c5, k)
                    .mul(x)
                    .add(DoubleVector.fromArray(SPECIES, c4, k))
                    .mul(x)
                    .add(DoubleVector.fromArray(SPECIES, c3, k));
            high.mul(x)
                    .add(DoubleVector.fromArray(SPECIES, c2, k))
                    .mul(x)
                    .add(DoubleVector.fromArray(SPECIES, c1, k))
                    .mul(x)
                    .add(DoubleVector.fromArray(SPECIES, c0, k))
                    .intoArray(values, k);
        }
    }

    /** Writes each flux by distance and lower level, and what the lower levels gain. */
    private static void findFluxes(PairRates io, double[] occupancies, double[] fluxes, double[] gains) {
        double[] steps = io.steps;
        double[] strengths = io.strengths;
        for (int lower = 0; lower < io.pairs.levels; lower += LANES) {
            int distances = io.pairs.distances(lower);
            int first = io.pairs.first(lower) - BLOCK;
            DoubleVector raised = DoubleVector.fromArray(SPECIES, occupancies, lower);
            DoubleVector gain = DoubleVector.zero(SPECIES);
            for (int distance = 1; distance <= distances; distance++) {
                raised = raised.mul(DoubleVector.fromArray(SPECIES, steps, lower + distance));
                DoubleVector flux = DoubleVector.fromArray(SPECIES, strengths, first + BLOCK * distance)
                        .mul(raised.sub(DoubleVector.fromArray(SPECIES, occupancies, lower + distance)));
                gain = gain.sub(flux);
                flux.intoArray(fluxes, distance * gains.length + lower);
            }
            gain.intoArray(gains, lower);
        }
    }

    @Override
    public void rates(PairRates io, double perEnergy, double[] jacobian) {
        if (!io.pairs.isSmall()) {
            PLAIN.rates(io, perEnergy, jacobian);
            return;
        }
        for (int lower = 0; lower < io.pairs.levels; lower += LANES) {
            ratesOf(lower, io, perEnergy);
        }
        addRatesByUpperLevel(io);
        double[] planes = io.planes;
        int[] places = io.places;
        for (int k = 0; k < places.length; k++) {
            jacobian[k] = planes[places[k]];
        }
    }

    private static void ratesOf(int lower, PairRates io, double perEnergy) {
        int distances = io.pairs.distances(lower);
        int at = io.pairs.first(lower) - BLOCK;
        int plane = io.pairs.scratchLength();
        DoubleVector factor = DoubleVector.fromArray(SPECIES, io.perAtom, lower);
        DoubleVector density = DoubleVector.fromArray(SPECIES, io.densities, lower);
        DoubleVector binding = DoubleVector.fromArray(SPECIES, io.bindings, lower);
        DoubleVector lift = density.mul(perEnergy);
        DoubleVector loss = DoubleVector.zero(SPECIES);
        DoubleVector power = loss;
        DoubleVector lossSlope = loss;
        for (int distance = 1; distance <= distances; distance++) {
            int upper = lower + distance;
            int place = distance * io.steps.length + lower;
            factor = factor.mul(DoubleVector.fromArray(SPECIES, io.steps, upper));
            DoubleVector strength = DoubleVector.fromArray(SPECIES, io.strengths, at + BLOCK * distance);
            DoubleVector perAtom = DoubleVector.fromArray(SPECIES, io.perAtom, upper);
            DoubleVector gap = binding.sub(DoubleVector.fromArray(SPECIES, io.bindings, upper));
            DoubleVector up = strength.mul(factor);
            DoubleVector down = strength.mul(perAtom);
            DoubleVector cost = up.mul(gap);
            DoubleVector excess = density.mul(factor)
                    .sub(DoubleVector.fromArray(SPECIES, io.densities, upper).mul(perAtom));
            DoubleVector slope = DoubleVector.fromArray(SPECIES, io.strengthSlopes, at + BLOCK * distance)
                    .mul(excess)
                    .add(cost.mul(lift));
            loss = loss.add(up);
            power = power.sub(cost);
            lossSlope = lossSlope.sub(slope);
            up.intoArray(io.planes, place);
            down.intoArray(io.planes, plane + place);
            down.mul(gap).intoArray(io.planes, 2 * plane + place);
            slope.intoArray(io.planes, 3 * plane + place);
        }
        loss.intoArray(io.losses, lower);
        power.intoArray(io.heat, lower);
        lossSlope.intoArray(io.gainSlopes, lower);
    }

    /** Values were stored by distance and lower level. Read again shifted by the distance, they reach the upper one. */
    private static void addByUpperLevel(Pairs pairs, double[] byDistance, double[] sums) {
        int stride = sums.length;
        for (int upper = 0; upper < pairs.levels; upper += LANES) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int distance = Math.min(pairs.distances(0), upper + LANES - 1); distance > 0; distance--) {
                sum = sum.add(DoubleVector.fromArray(SPECIES, byDistance, distance * stride + upper - distance));
            }
            sum.add(DoubleVector.fromArray(SPECIES, sums, upper)).intoArray(sums, upper);
        }
    }

    /** The same for three planes at once, whose sums do not wait for each other. */
    private static void addRatesByUpperLevel(PairRates io) {
        int plane = io.pairs.scratchLength();
        for (int upper = 0; upper < io.pairs.levels; upper += LANES) {
            DoubleVector loss = DoubleVector.zero(SPECIES);
            DoubleVector heat = loss;
            DoubleVector slope = loss;
            for (int distance = Math.min(io.pairs.distances(0), upper + LANES - 1); distance > 0; distance--) {
                int place = distance * io.steps.length + upper - distance;
                loss = loss.add(DoubleVector.fromArray(SPECIES, io.planes, plane + place));
                heat = heat.add(DoubleVector.fromArray(SPECIES, io.planes, 2 * plane + place));
                slope = slope.add(DoubleVector.fromArray(SPECIES, io.planes, 3 * plane + place));
            }
            loss.add(DoubleVector.fromArray(SPECIES, io.losses, upper)).intoArray(io.losses, upper);
            heat.add(DoubleVector.fromArray(SPECIES, io.heat, upper)).intoArray(io.heat, upper);
            slope.add(DoubleVector.fromArray(SPECIES, io.gainSlopes, upper)).intoArray(io.gainSlopes, upper);
        }
    }

    @Override
    public void multiply(PaddedMatrix matrix, double[] vector, double[] product) {
        for (int row = 0; row < matrix.rows; row += LANES) {
            double[] entries = matrix.entries[row / BLOCK];
            int first = matrix.firsts[row / BLOCK];
            int end = matrix.ends[row / BLOCK];
            int at = row % BLOCK - BLOCK * first;
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int column = first; column < end; column++) {
                sum = sum.add(DoubleVector.fromArray(SPECIES, entries, at + BLOCK * column)
                        .mul(vector[column]));
            }
            sum.intoArray(product, row);
        }
    }
}
