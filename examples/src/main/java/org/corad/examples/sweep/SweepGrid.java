package org.corad.examples.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.corad.core.thermo.Composition;
import org.corad.examples.options.ShockOptions;
import org.corad.examples.output.Csv;
import org.corad.kinetics.collision.RateScaling;

/** The cases that a sweep's lists span. Each is made from its index, so that a million take no room. */
public final class SweepGrid implements Serializable {
    /** The keys of the inputs that may differ from case to case. */
    public static final List<String> AXES =
            List.of("speed_km_s", "pressure_Pa", "density_kg_m3", "temperature_K", "scale", "composition");

    private static final long serialVersionUID = 1;

    private final double[] speeds;
    private final double[] amounts;
    private final boolean isDensity;
    private final double[] temperatures;
    private final List<Composition> compositions;
    private final List<RateScaling> scalings;

    public SweepGrid(ShockOptions options) {
        speeds = distinct(options.inflow().speeds());
        amounts = distinct(options.inflow().pressuresOrDensities());
        isDensity = options.inflow().isByDensity();
        temperatures = distinct(options.inflow().temperatures());
        compositions = options.compositions();
        scalings = options.scale().alternatives();
    }

    /** Values that a table shows alike are one value. */
    private static double[] distinct(double[] values) {
        Set<String> seen = new HashSet<>();
        return Arrays.stream(values)
                .filter(value -> seen.add(Csv.number(value)))
                .toArray();
    }

    /** The number of cases, or the largest long if there are more. */
    public long size() {
        return (long) ((double) speeds.length
                * temperatures.length
                * amounts.length
                * Math.max(1, compositions.size())
                * scalings.size());
    }

    /** The speed varies fastest, then the temperature, the pressure, the composition and the scaling. */
    public SweepCase get(long index) {
        long rest = index / speeds.length;
        long outer = rest / temperatures.length;
        long gases = Math.max(1, compositions.size());
        return new SweepCase(
                speeds[(int) (index % speeds.length)],
                amounts[(int) (outer % amounts.length)],
                isDensity,
                temperatures[(int) (rest % temperatures.length)],
                compositions.isEmpty() ? null : compositions.get((int) (outer / amounts.length % gases)),
                scalings.get((int) (outer / amounts.length / gases)));
    }
}
