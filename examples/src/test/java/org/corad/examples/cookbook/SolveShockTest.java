package org.corad.examples.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class SolveShockTest {
    @Test
    void printsWhatASeparateSolverOfTheSameEquationsFinds() {
        var printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            SolveShock.main(new String[0]);
        } finally {
            System.setOut(console);
        }
        double[] values = printed.toString(UTF_8)
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(':') + 1)))
                .toArray();
        assertEquals(3, values.length);
        assertClose(0.4476, values[0], 0.01, "peak ionization");
        assertClose(10_020, values[1], 0.02, "electron temperature");
        assertClose(1.79e-5, values[2], 0.1, "share of shell 2");
    }
}
