package org.corad.kinetics.collision;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Factors on families of rates and on single processes. Each multiplies the reverse rate too, so detailed balance holds
 * and no equilibrium moves. Immutable.
 *
 * <pre>{@code
 * KineticModel faster = model.withScaling(RateScaling.none().times(RateFamily.EXCITATION, 2));
 * }</pre>
 */
public final class RateScaling implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double LARGEST_FACTOR = 1e12;
    private static final RateScaling NONE = new RateScaling(Map.of(), Map.of());

    /** Neither holds a factor of 1. */
    private final Map<RateFamily, Double> families;

    private final Map<Transition, Double> processes;

    private RateScaling(Map<RateFamily, Double> families, Map<Transition, Double> processes) {
        this.families = families;
        this.processes = processes;
    }

    /** Returns the rates as they are. */
    public static RateScaling none() {
        return NONE;
    }

    /** Returns this scaling with one more factor on a family, from 1e-12 to 1e12. */
    public RateScaling times(RateFamily family, double factor) {
        return new RateScaling(multiplied(families, family, factor), processes);
    }

    /** Returns this scaling with one more factor on a single process, on top of its family's. */
    public RateScaling times(Transition process, double factor) {
        return new RateScaling(families, multiplied(processes, process, factor));
    }

    /** Returns this scaling with one more factor on every family. */
    public RateScaling timesAll(double factor) {
        RateScaling scaling = this;
        for (RateFamily family : RateFamily.values()) {
            scaling = scaling.times(family, factor);
        }
        return scaling;
    }

    /** Returns the factors on the families alone, which is what serves another atom. */
    public RateScaling ofFamilies() {
        return new RateScaling(families, Map.of());
    }

    /** Returns the factor on a family. */
    public double factor(RateFamily family) {
        return families.getOrDefault(family, 1.0);
    }

    /** Returns the whole factor on a process: its own times its family's. */
    public double factor(Transition process) {
        return factor(process.family()) * processes.getOrDefault(process, 1.0);
    }

    double factor(boolean byAtoms, int lower, int upper) {
        return families.isEmpty() && processes.isEmpty() ? 1 : factor(new Transition(byAtoms, lower, upper));
    }

    /** Returns this scaling if an atom has the levels of all its single processes. */
    RateScaling requireFor(Atom atom) {
        for (Transition process : processes.keySet()) {
            if ((process.upper() == Transition.ION ? process.lower() : process.upper()) >= atom.levelCount()) {
                throw new IllegalArgumentException("the process " + process + " is scaled, but " + atom
                        + " has the levels 1 to " + atom.levelCount());
            }
        }
        return this;
    }

    private static <K> Map<K, Double> multiplied(Map<K, Double> factors, K key, double factor) {
        Map<K, Double> changed = new HashMap<>(factors);
        changed.merge(
                key,
                Require.inRange("the factor on " + key, factor, 1 / LARGEST_FACTOR, LARGEST_FACTOR, ""),
                (a, b) -> a * b);
        changed.remove(key, 1.0);
        return changed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RateScaling that && families.equals(that.families) && processes.equals(that.processes);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns {@code none}, or the factors in a fixed order, as in {@code elastic=0.5,excitation=2}. */
    @Override
    public String toString() {
        String text = Stream.concat(families.entrySet().stream(), processes.entrySet().stream())
                .map(entry -> entry.getKey() + "="
                        + new BigDecimal(entry.getValue(), new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString())
                .sorted()
                .collect(Collectors.joining(","));
        return text.isEmpty() ? "none" : text;
    }
}
