package org.corad.examples.piston;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.thermo.PlasmaState;

/**
 * The gas behind a shock, in order of distance from it.
 *
 * @param distances from the shock in m, negative ahead of it
 */
public record Zone(List<Double> distances, List<PlasmaState> states) {
    public Zone {
        distances = List.copyOf(distances);
        states = List.copyOf(states);
    }

    public double[] positions() {
        return distances.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public double[] values(ToDoubleFunction<PlasmaState> quantity) {
        return states.stream().mapToDouble(quantity).toArray();
    }

    /** The first distance at which a quantity rises through a level. */
    double crossing(ToDoubleFunction<PlasmaState> quantity, double level) {
        double[] values = values(quantity);
        for (int i = 1; i < values.length; i++) {
            if (values[i - 1] < level && values[i] >= level) {
                double share = (level - values[i - 1]) / (values[i] - values[i - 1]);
                return distances.get(i - 1) + share * (distances.get(i) - distances.get(i - 1));
            }
        }
        throw new IllegalArgumentException(
                "the relaxation zone has not formed by the end of the run; use a longer tube or a stronger shock");
    }
}
