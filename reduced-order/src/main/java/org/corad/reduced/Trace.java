package org.corad.reduced;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;

/** The ionization and electron temperature of a solution, at a row of times or places. Immutable. */
public final class Trace implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] ionization;
    private final double[] electronTemperatures;

    private Trace(List<PlasmaState> states) {
        Require.inRange("number of states in a trace", states.size(), 1, Integer.MAX_VALUE);
        ionization = values(states, plasma -> Require.finite("ionization degree", plasma.ionizationDegree(), ""));
        electronTemperatures = values(states, PlasmaState::electronTemperature);
    }

    /** Returns the trace of some states. */
    public static Trace of(List<PlasmaState> states) {
        return new Trace(states);
    }

    /** Returns the largest difference in ionization from a trace at the same points, over that trace's peak. */
    public double ionizationError(Trace reference) {
        return error(ionization, reference.ionization);
    }

    /** Returns the largest difference in electron temperature from a trace at the same points, over its peak. */
    public double temperatureError(Trace reference) {
        return error(electronTemperatures, reference.electronTemperatures);
    }

    private static double[] values(List<PlasmaState> states, ToDoubleFunction<PlasmaState> quantity) {
        return states.stream().mapToDouble(quantity).toArray();
    }

    private static double error(double[] values, double[] reference) {
        Require.length("the trace", values, reference.length);
        double largest = 0;
        double peak = 0;
        for (int k = 0; k < values.length; k++) {
            largest = Math.max(largest, Math.abs(values[k] - reference[k]));
            peak = Math.max(peak, reference[k]);
        }
        return largest == 0 ? 0 : largest / peak;
    }
}
