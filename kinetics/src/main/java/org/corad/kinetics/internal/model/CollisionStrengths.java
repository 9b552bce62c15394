package org.corad.kinetics.internal.model;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.collision.AtomCollisions;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.collision.RateFamily;
import org.corad.kinetics.internal.kernel.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Every collision of an atom with one kind of partner, as one smooth function of that partner's temperature. Threads
 * may share it.
 *
 * <p>The continuum counts as one more level, above the rest. The strength S of two levels, in m³/s, is the lower weight
 * times the scaled forward rate. The net upward flux is then {@code n_partner S (y_lower exp(-ΔE/kT) - y_upper)}, where
 * y is a level's density over its weight, and {@code n_e n_ion Saha.volume} for the continuum. Whatever the error of S,
 * that vanishes in equilibrium.
 */
public final class CollisionStrengths {
    /** The largest atom whose Jacobian and tables fit in a few gigabytes. */
    private static final int MAX_LEVELS = 5000;

    private final Atom atom;
    private final @Nullable MomentumTransfer elastic;
    private final double elasticFactor;
    private final Pairs pairs;
    private final Downward downward;
    private final LogTable table;

    /** The coefficient of de-excitation, or of three-body recombination if the upper level is the continuum. */
    private interface Downward {
        double at(int upper, int lower, double temperature);
    }

    private CollisionStrengths(
            Atom atom, @Nullable MomentumTransfer elastic, double elasticFactor, int reach, Downward downward) {
        Require.inRange("number of levels in a model", atom.levelCount(), 1, MAX_LEVELS);
        this.atom = atom;
        this.elastic = elastic;
        this.elasticFactor = elasticFactor;
        pairs = new Pairs(atom.levelCount() + 1, reach);
        this.downward = downward;
        table = new LogTable(size(), 5, this::evaluate);
    }

    static CollisionStrengths ofElectrons(Collisions collisions) {
        int continuum = collisions.atom().levelCount();
        return new CollisionStrengths(
                collisions.atom(),
                collisions.elastic(),
                collisions.scaling().factor(RateFamily.ELASTIC),
                continuum,
                (upper, lower, t) -> upper < continuum
                        ? collisions.deexcitation(upper, lower, t)
                        : collisions.threeBodyRecombination(lower, t));
    }

    static CollisionStrengths ofAtoms(AtomCollisions collisions) {
        int continuum = collisions.atom().levelCount();
        return new CollisionStrengths(
                collisions.atom(),
                null,
                1,
                continuum,
                (upper, lower, t) -> upper < continuum
                        ? collisions.deexcitation(upper, lower, t)
                        : collisions.threeBodyRecombination(lower, t));
    }

    static CollisionStrengths ofProtons(Collisions collisions) {
        int continuum = collisions.atom().levelCount();
        Atom atom = collisions.atom();
        int largestShell = IntStream.range(0, continuum)
                .boxed()
                .collect(Collectors.groupingBy(atom::shell, Collectors.summarizingInt(level -> level)))
                .values()
                .stream()
                .mapToInt(levels -> levels.getMax() - levels.getMin())
                .max()
                .orElseThrow();
        return new CollisionStrengths(
                atom,
                null,
                1,
                largestShell,
                (upper, lower, t) -> upper < continuum ? collisions.protonMixing(upper, lower, t) : 0);
    }

    /** Returns the strength of two levels, from the table's values. */
    public double of(int lower, int upper, double[] values) {
        return upper - lower <= pairs.distances(lower) ? values[pairs.index(lower, upper)] : 0;
    }

    Pairs pairs() {
        return pairs;
    }

    public Atom atom() {
        return atom;
    }

    /** Returns whether the partners are the electrons, and not heavy particles. */
    public boolean byElectrons() {
        return elastic != null;
    }

    /** Returns scratch for the heat that passes between the electrons and this element. */
    public ElasticExchange newElasticExchange() {
        return new ElasticExchange(atom, elasticFactor);
    }

    /** Returns the number of values. The last, after padding, is the electrons' elastic cross-section in m², or 0. */
    public int size() {
        return pairs.size() + Pairs.BLOCK;
    }

    /** Returns the table of the values, which meets smooth rates to about 1e-7. */
    public LogTable table() {
        return table;
    }

    private void evaluate(double temperature, double[] values) {
        int levels = atom.levelCount();
        double continuumWeight = 1 / Saha.volume(atom.element(), temperature);
        // In the order of the atom's lines, which most rates look up.
        for (int lower = 0; lower < levels; lower++) {
            for (int upper = lower + 1; upper <= lower + pairs.distances(lower); upper++) {
                double weight = upper < levels ? atom.weight(upper) : continuumWeight;
                values[pairs.index(lower, upper)] = weight * downward.at(upper, lower, temperature);
            }
        }
        values[size() - 1] = elastic == null
                ? 0
                : Require.nonNegative(
                        "momentum-transfer cross-section at " + temperature + " K",
                        elastic.crossSection(temperature),
                        "m2");
    }
}
