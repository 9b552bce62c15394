package org.corad.core.internal;

/** Argument checks whose messages name the quantity, its value and what is allowed. NaN fails all of them. */
public final class Require {
    private Require() {}

    /** Returns the value if it lies in the closed range. */
    public static double inRange(String quantity, double value, double min, double max, String unit) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(describe(quantity, value, unit) + " is outside the allowed range [" + min
                    + ", " + max + "]" + spaced(unit));
        }
        return value;
    }

    /** Returns the whole number if it lies in the closed range. */
    public static int inRange(String quantity, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(
                    quantity + " = " + value + " is outside the allowed range [" + min + ", " + max + "]");
        }
        return value;
    }

    /** Returns the value if it is finite and above zero. */
    public static double positive(String quantity, double value, String unit) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(describe(quantity, value, unit) + " must be positive and finite");
        }
        return value;
    }

    /** Returns the value if it is finite and not below zero. */
    public static double nonNegative(String quantity, double value, String unit) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(describe(quantity, value, unit) + " must be finite and not negative");
        }
        return value;
    }

    /** Returns the value if it is finite. */
    public static double finite(String quantity, double value, String unit) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(describe(quantity, value, unit) + " must be finite");
        }
        return value;
    }

    /** Returns the array if it has exactly this length. */
    public static double[] length(String quantity, double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException(quantity + " has " + values.length + " entries but needs " + length);
        }
        return values;
    }

    /** Returns a copy of the array if it has this length and every entry lies in the closed range. */
    public static double[] copyInRange(
            String quantity, double[] values, int length, double min, double max, String unit) {
        double[] copy = length(quantity, values, length).clone();
        for (int k = 0; k < copy.length; k++) {
            inRange(quantity + " at index " + k, copy[k], min, max, unit);
        }
        return copy;
    }

    /** Refuses a job that needs more than the whole heap. The advice says how to ask for less. */
    public static void heap(String job, long bytes, String advice) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new IllegalArgumentException(job + " needs about " + (bytes >> 20) + " MB but the heap is limited to "
                    + (heap >> 20) + " MB; raise it with -Xmx, or " + advice);
        }
    }

    private static String describe(String quantity, double value, String unit) {
        return quantity + " = " + value + spaced(unit);
    }

    private static String spaced(String unit) {
        return unit.isEmpty() ? "" : " " + unit;
    }
}
