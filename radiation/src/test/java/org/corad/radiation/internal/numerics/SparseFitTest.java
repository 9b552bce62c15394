package org.corad.radiation.internal.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.corad.core.internal.RowSums;
import org.junit.jupiter.api.Test;

class SparseFitTest {
    /** Overlapping bells, of which greedy choice alone takes the wrong ones. */
    private static double[][] products(double[] coefficients) {
        int n = coefficients.length;
        double[][] products = new double[n + 1][n + 1];
        for (int x = 0; x < 200; x++) {
            double[] row = new double[n + 1];
            for (int k = 0; k < n; k++) {
                row[k] = (1 + k) * Math.exp(-Math.pow((x - 5.0 * k) / 12, 2));
                row[n] += coefficients[k] * row[k];
            }
            for (int i = 0; i <= n; i++) {
                RowSums.add(row[i], row, products[i]);
            }
        }
        return products;
    }

    @Test
    void findsTheFewColumnsThatMadeTheTarget() {
        double[] truth = new double[40];
        truth[7] = 2;
        truth[10] = 1.5;
        truth[13] = 1;
        truth[30] = 0.01;
        var fit = new SparseFit(products(truth));
        assertEquals(4, fit.growTo(4, 20));
        assertArrayEquals(truth, fit.coefficients(), 1e-7);
    }

    @Test
    void takesNoNegativeCoefficient() {
        double[] truth = new double[40];
        truth[7] = 2;
        truth[10] = -1;
        var fit = new SparseFit(products(truth));
        assertTrue(fit.growTo(10, 20) < 10);
        assertTrue(Arrays.stream(fit.coefficients()).allMatch(value -> value >= 0));
        assertTrue(Arrays.stream(fit.coefficients()).anyMatch(value -> value > 0));
    }
}
