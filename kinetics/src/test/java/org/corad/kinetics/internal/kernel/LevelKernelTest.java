package org.corad.kinetics.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelKernelTest {
    private static final LevelKernel PLAIN = new PlainLevelKernel();

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "8, 8", "9, 9", "41, 41", "41, 3", "12, 1", "95, 11", "64, 64", "200, 200"})
    void theTwinsGiveTheSameBits(int levels, int reach) {
        LevelKernel vector = twin();
        var first = new LevelExercise(levels, reach);
        var second = new LevelExercise(levels, reach);
        first.accept(PLAIN);
        second.accept(vector);
        second.accept(vector);
        assertArrayEquals(first.steps, second.steps);
        assertArrayEquals(first.strengths, second.strengths);
        assertArrayEquals(Arrays.copyOf(first.gains, levels), Arrays.copyOf(second.gains, levels));
        assertArrayEquals(first.rates.strengthSlopes, second.rates.strengthSlopes);
        assertArrayEquals(first.jacobian, second.jacobian);
        for (int level = 0; level < levels; level++) {
            assertEquals(first.rates.losses[level], second.rates.losses[level], 0);
            assertEquals(first.rates.heat[level], second.rates.heat[level], 0);
            assertEquals(first.rates.gainSlopes[level], second.rates.gainSlopes[level], 0);
        }
        assertArrayEquals(first.product, second.product);
    }

    @Test
    void theExponentialIsGoodToTwoUlpsDownToUnderflow() {
        double[] exponents = exponents();
        double[] values = new double[exponents.length];
        PLAIN.exponentials(exponents, 1, values);
        for (int k = 0; k < values.length; k++) {
            double exact = StrictMath.exp(exponents[k]);
            assertEquals(exact, values[k], 2 * Math.ulp(exact), "at " + exponents[k]);
        }
    }

    @Test
    void theVectorExponentialHasTheSameBitsEverywhere() {
        double[] exponents = exponents();
        double[] plain = new double[exponents.length];
        double[] vector = new double[exponents.length];
        PLAIN.exponentials(exponents, 1, plain);
        twin().exponentials(exponents, 1, vector);
        assertArrayEquals(plain, vector);
    }

    private static double[] exponents() {
        var random = new SplittableRandom(1);
        double[] exponents = new double[8000];
        Arrays.setAll(
                exponents, k -> k % 2 == 0 ? random.nextDouble(-800, 0) : -Math.pow(10, random.nextDouble(-20, 20)));
        exponents[0] = 0;
        return exponents;
    }

    private static LevelKernel twin() {
        Optional<LevelKernel> twin = LevelKernel.CHOICE.vector();
        assumeTrue(twin.isPresent() || Boolean.getBoolean("corad.expectVectors"));
        return twin.orElseThrow();
    }
}
