package org.corad.core.internal;

import static org.corad.testing.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DenseLuTest {
    @Test
    void solvesEverySizeWhateverTheUnitsOfTheRows() {
        var random = new Random(1);
        for (int size = 1; size <= 50; size++) {
            double[] matrix = new double[size * size];
            double[][] solution = new double[size][3];
            double[][] sides = new double[size][4];
            double[] vector = new double[size];
            for (double[] row : solution) {
                Arrays.setAll(row, c -> random.nextGaussian());
            }
            for (int i = 0; i < size; i++) {
                double unit = Math.pow(10, random.nextInt(-100, 100));
                for (int j = 0; j < size; j++) {
                    matrix[i * size + j] = i == j && size > 1 ? 0 : unit * random.nextGaussian();
                    for (int c = 0; c < 3; c++) {
                        sides[i][c] += matrix[i * size + j] * solution[j][c];
                    }
                }
                vector[i] = sides[i][0];
                sides[i][3] = i;
            }
            var lu = new DenseLu(size);
            assertTrue(lu.factor(matrix));
            lu.solve(vector);
            lu.solve(sides, 3);
            for (int i = 0; i < size; i++) {
                assertBelow(1e-10, vector[i] - solution[i][0], "error at size " + size);
                for (int c = 0; c < 3; c++) {
                    assertBelow(1e-10, sides[i][c] - solution[i][c], "error at size " + size);
                }
                assertEquals(i, sides[i][3]);
            }
        }
    }

    @Test
    void reportsWhatItCannotFactor() {
        var lu = new DenseLu(2);
        assertFalse(lu.factor(new double[] {1, 2, 2, 4}));
        assertFalse(lu.factor(new double[] {1, 2, 0, 0}));
        assertFalse(lu.factor(new double[] {1, Double.NaN, 0, 1}));
        assertFalse(lu.factor(new double[] {1, Double.POSITIVE_INFINITY, 0, 1}));
        assertTrue(lu.factor(new double[] {0, 1, 1, 0}));
    }
}
