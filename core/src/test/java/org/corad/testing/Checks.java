package org.corad.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.function.Executable;

/** Assertions for numbers. Each fails on NaN. */
public final class Checks {
    private Checks() {}

    public static void assertClose(double expected, double actual, double relativeTolerance) {
        assertClose(expected, actual, relativeTolerance, "value");
    }

    public static void assertClose(double expected, double actual, double relativeTolerance, String what) {
        assertTrue(
                Double.isFinite(expected) && Math.abs(actual - expected) <= relativeTolerance * Math.abs(expected),
                () -> what + " = " + actual + ", expected " + expected + " to " + relativeTolerance + " but off by "
                        + (actual / expected - 1));
    }

    public static void assertBelow(double limit, double actual, String what) {
        assertTrue(Math.abs(actual) <= limit, () -> what + " = " + actual + ", larger in size than " + limit);
    }

    /** The call must throw an IllegalArgumentException whose message holds every fragment. */
    public static void assertRefused(Executable call, String... fragments) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        for (String fragment : fragments) {
            assertTrue(message.contains(fragment), () -> "'" + fragment + "' is missing from: " + message);
        }
    }

    /** Returns the copy that comes back from Java serialization. */
    @SuppressWarnings("unchecked")
    public static <T> T serialized(T value) {
        try {
            var bytes = new ByteArrayOutputStream();
            try (var out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
