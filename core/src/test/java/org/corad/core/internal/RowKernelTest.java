package org.corad.core.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowKernelTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 8, 12, 13, 42, 47, 111})
    void theTwinsGiveTheSameBits(int size) {
        Optional<RowKernel> twin = RowKernel.CHOICE.vector();
        assumeTrue(twin.isPresent() || Boolean.getBoolean("corad.expectVectors"));
        assertArrayEquals(eliminated(new PlainRowKernel(), size), eliminated(twin.orElseThrow(), size));
    }

    private static double[] eliminated(RowKernel kernel, int size) {
        var random = new SplittableRandom(size);
        double[][] lu = new double[size][];
        Arrays.setAll(lu, row -> Arrays.copyOf(random.doubles(size, 0, 0.1).toArray(), size + RowKernel.PADDING));
        for (int first = 0; first + RowKernel.BLOCK < size; first += RowKernel.BLOCK) {
            kernel.eliminate(lu, first);
            kernel.add(-1, lu[0], 1, lu, 1, first + 3, lu[size - 1], first % 3, size);
        }
        return Arrays.stream(lu)
                .flatMapToDouble(row -> Arrays.stream(row, 0, size))
                .toArray();
    }
}
