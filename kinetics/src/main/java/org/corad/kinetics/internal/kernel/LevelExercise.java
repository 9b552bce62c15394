package org.corad.kinetics.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Random work for every method of a {@link LevelKernel}, on which the twins are warmed up and compared. */
final class LevelExercise implements Consumer<LevelKernel> {
    final double[] steps;
    final double[] strengths;
    final PairRates rates;
    final double[] jacobian;
    final double[] gains;
    final double[] product;

    private final Pairs pairs;
    private final double[] exponents;
    private final double[][] coefficients = new double[6][];
    private final double[] occupancies;
    private final double[] scratch;
    private final PaddedMatrix matrix;

    LevelExercise(int levels, int reach) {
        var random = new SplittableRandom(levels);
        pairs = new Pairs(levels, reach);
        int length = pairs.paddedLevels();
        exponents = new double[length];
        occupancies = new double[length];
        for (int level = 0; level < levels; level++) {
            exponents[level] = -Math.pow(10, random.nextDouble(-6, 1));
            occupancies[level] = random.nextDouble();
        }
        Arrays.setAll(coefficients, power -> new double[pairs.size()]);
        for (int lower = 0; lower < levels; lower++) {
            for (int distance = 1; distance <= pairs.distances(lower); distance++) {
                for (double[] ofPower : coefficients) {
                    ofPower[pairs.index(lower, lower + distance)] = random.nextDouble();
                }
            }
        }
        double[] square = new double[levels * levels];
        Arrays.setAll(square, k -> k % levels - k / levels < 0 || k / levels > 2 * reach ? 0 : random.nextDouble());
        matrix = new PaddedMatrix(square, levels, levels);
        steps = new double[length];
        strengths = new double[pairs.size()];
        rates = new PairRates(pairs, levels, strengths, steps);
        jacobian = new double[levels * levels];
        for (double[] input : List.of(rates.bindings, rates.densities, rates.perAtom)) {
            Arrays.setAll(input, level -> level < levels ? random.nextDouble() : 0);
        }
        gains = new double[length];
        product = new double[length];
        scratch = new double[pairs.scratchLength()];
    }

    @Override
    public void accept(LevelKernel kernel) {
        kernel.exponentials(exponents, 1.5, steps);
        kernel.gains(coefficients, 0.3, rates, occupancies, scratch, gains);
        kernel.quinticSlopes(coefficients, 0.3, 7, rates.strengthSlopes, strengths.length);
        kernel.rates(rates, 0.7, jacobian);

        kernel.multiply(matrix, occupancies, product);
    }
}
