package org.corad.kinetics.reactor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.collision.Transition;

/**
 * How a reactor's history responds to single processes: {@code d ln(quantity) / d ln(rate)}, with each reverse rate
 * scaled alike. It comes from a run with each rate 0.2% higher. Immutable.
 *
 * @see Reactor#sensitivity
 */
public final class ReactorSensitivity implements Serializable {
    private static final long serialVersionUID = 1;

    /** Far above the integrator's error, and small enough to move even an avalanche by little of its own length. */
    private static final double STEP = 1.002;

    private final List<Transition> processes;
    private final List<Snapshot> history;
    private final List<List<Snapshot>> scaled;

    ReactorSensitivity(List<Transition> processes, RateScaling own, Function<RateScaling, List<Snapshot>> run) {
        this.processes = List.copyOf(processes);
        history = run.apply(own);
        scaled = this.processes.parallelStream()
                .map(process -> run.apply(own.times(process, STEP)))
                .toList();
    }

    /** Returns the plasma at each of the times, with the rates as they are. */
    public List<Snapshot> history() {
        return history;
    }

    /**
     * Returns the sensitivity of a quantity, such as {@code PlasmaState::ionizationDegree}, at each of the times. It is 0
     * where the quantity does not change at all.
     */
    public double[] of(ToDoubleFunction<PlasmaState> quantity, Transition process) {
        int index = processes.indexOf(process);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "the process " + process + " is not among the " + processes.size() + " that were scaled");
        }
        return IntStream.range(0, history.size())
                .mapToDouble(k -> {
                    double before = quantity.applyAsDouble(history.get(k).plasma());
                    double after =
                            quantity.applyAsDouble(scaled.get(index).get(k).plasma());
                    return after == before ? 0 : Math.log(after / before) / Math.log(STEP);
                })
                .toArray();
    }

    /** Returns the processes in falling order of a quantity's largest sensitivity to them, in size and at any time. */
    public List<Transition> ranked(ToDoubleFunction<PlasmaState> quantity) {
        Map<Transition, Double> largest = new HashMap<>();
        processes.forEach(process -> largest.put(
                process,
                Arrays.stream(of(quantity, process)).map(Math::abs).max().orElse(0)));
        return processes.stream()
                .sorted(Comparator.comparingDouble(process -> -largest.getOrDefault(process, 0.0)))
                .toList();
    }
}
