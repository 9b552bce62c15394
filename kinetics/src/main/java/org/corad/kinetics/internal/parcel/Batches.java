package org.corad.kinetics.internal.parcel;

import org.corad.core.internal.Require;
import org.corad.core.ode.IntegrationException;

/** The checks and errors of calls on many cells. Cells count from 0. */
public final class Batches {
    private Batches() {}

    /** Returns how many entries so many cells of a size reach over. */
    public static long span(int stride, int count, int size) {
        return count == 0 ? 0 : (count - 1L) * stride + size;
    }

    public static void requireRoom(String name, double[] array, int offset, long length) {
        if (offset < 0 || offset + length > array.length) {
            throw new IllegalArgumentException("the " + name + " needs " + length + " entries from offset " + offset
                    + ", but its array has " + array.length);
        }
    }

    /**
     * Refuses a value outside a closed range, with its cell and any node.
     *
     * @param nodes the values for each cell, or 0 if it has a single one
     */
    public static void requireValues(String name, double[] values, int count, int nodes, double min, double max) {
        int each = Math.max(1, nodes);
        requireRoom(name, values, 0, (long) Require.inRange("number of cells", count, 0, Integer.MAX_VALUE) * each);
        for (int k = 0; k < count * each; k++) {
            if (!(values[k] >= min && values[k] <= max)) {
                String allowed = max < Double.MAX_VALUE
                        ? "from " + min + " to " + max
                        : "finite" + (min > 0 ? " and positive" : min == 0 ? " and not negative" : "");
                throw new IllegalArgumentException("cell " + k / each + " of the batch: the " + name
                        + (nodes > 0 ? " at node " + k % each : "") + " is " + values[k] + " but must be " + allowed);
            }
        }
    }

    /** Returns a failed step's exception with its cell named. */
    public static IntegrationException failure(int cell, IntegrationException cause) {
        var named = new IntegrationException(
                "cell " + cell + " of the batch failed", cause.time(), cause.state(), cause.steps());
        named.initCause(cause);
        return named;
    }
}
