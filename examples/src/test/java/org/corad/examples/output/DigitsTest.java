package org.corad.examples.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DigitsTest {
    private static void assertSameAsExact(double value) {
        var text = new StringBuilder();
        Digits.append(text, value);
        assertEquals(Digits.exact(value), text.toString());
    }

    @Test
    void anyBitsGiveWhatDecimalArithmeticDoes() {
        var random = new Random(1);
        random.longs(30_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(DigitsTest::assertSameAsExact);
        random.doubles(30_000, -8, 10).map(exponent -> Math.pow(10, exponent)).forEach(DigitsTest::assertSameAsExact);
    }

    @Test
    void soDoTiesAndTheNeighboursOfPowersOfTen() {
        assertSameAsExact(0);
        for (int exponent = -320; exponent < 308; exponent++) {
            for (String digits : List.of("1", "-2.5", "9.999999999995", "9.99999999999", "1.234567890125")) {
                double value = Double.parseDouble(digits + "e" + exponent);
                DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value)).forEach(DigitsTest::assertSameAsExact);
            }
        }
    }
}
