package org.corad.core.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AndersonMixingTest {
    private static final double[] RATES = {0.9, 0.3, -0.5, 1.5};
    private static final double[] FIXED_POINT = {1, -2, 3, 4};

    @Test
    void solvesALinearMapInOneStepMoreThanItHasUnknowns() {
        var mixing = new AndersonMixing(4, 1e-15);
        double[] x = new double[4];
        for (int step = 0; step < 5; step++) {
            double[] image = new double[4];
            double[] residual = new double[4];
            for (int k = 0; k < 4; k++) {
                image[k] = FIXED_POINT[k] + RATES[k] * (x[k] - FIXED_POINT[k]);
                residual[k] = image[k] - x[k];
            }
            x = mixing.next(image, residual);
        }
        assertArrayEquals(FIXED_POINT, x, 1e-8);
    }

    @Test
    void weightsChooseWhichResidualIsCancelled() {
        var mixing = new AndersonMixing(3, 1e-15);
        mixing.next(new double[] {0}, new double[] {2, 5});
        double[] mixed = mixing.next(new double[] {1}, new double[] {1, 1}, new double[] {1, 0});
        assertArrayEquals(new double[] {2}, mixed, 1e-12);
    }

    @Test
    void keepsTheImageWithoutAUsableHistory() {
        var mixing = new AndersonMixing(3, 1e-8);
        double[] residual = {1, 2};
        mixing.next(new double[] {0, 0}, residual);
        assertArrayEquals(new double[] {3, 4}, mixing.next(new double[] {3, 4}, residual));

        mixing.forget();
        assertArrayEquals(new double[] {5, 6}, mixing.next(new double[] {5, 6}, new double[] {7, 1}));

        Arrays.fill(residual, Double.NaN);
        assertArrayEquals(new double[] {7, 8}, mixing.next(new double[] {7, 8}, residual));
    }
}
