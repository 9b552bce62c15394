package org.corad.examples.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;

/** The cases that a sweep's lists span. Each is made from its index, so that a million take no room. */
public final class SweepGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] speeds;
    private final double[] amounts;
    private final boolean isDensity;
    private final double[] temperatures;

    public SweepGrid(ShockOptions options) {
        speeds = distinct(options.inflow().speeds());
        amounts = distinct(options.inflow().pressuresOrDensities());
        isDensity = options.inflow().isByDensity();
        temperatures = distinct(options.inflow().temperatures());
    }

    /** Values that a table shows alike are one value. */
    private static double[] distinct(double[] values) {
        Set<String> seen = new HashSet<>();
        return Arrays.stream(values)
                .filter(value -> seen.add(Csv.number(value)))
                .toArray();
    }

    public long size() {
        return (long) speeds.length * temperatures.length * amounts.length;
    }

    /** The speed varies fastest, then the temperature. */
    public SweepCase get(long index) {
        long rest = index / speeds.length;
        return new SweepCase(
                speeds[(int) (index % speeds.length)],
                amounts[(int) (rest / temperatures.length)],
                isDensity,
                temperatures[(int) (rest % temperatures.length)]);
    }
}
