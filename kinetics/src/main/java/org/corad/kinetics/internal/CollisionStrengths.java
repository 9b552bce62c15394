package org.corad.kinetics.internal;

import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.collision.AtomCollisions;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.MomentumTransfer;
import org.corad.kinetics.collision.RateFamily;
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
    private final Downward downward;
    private final LogTable table;

    /** The coefficient of de-excitation, or of three-body recombination if the upper level is the continuum. */
    private interface Downward {
        double at(int upper, int lower, double temperature);
    }

    private CollisionStrengths(Atom atom, @Nullable MomentumTransfer elastic, double elasticFactor, Downward downward) {
        Require.inRange("number of levels in a model", atom.levelCount(), 1, MAX_LEVELS);
        this.atom = atom;
        this.elastic = elastic;
        this.elasticFactor = elasticFactor;
        this.downward = downward;
        table = new LogTable(size(), 5, this::evaluate);
    }

    static CollisionStrengths ofElectrons(Collisions collisions) {
        int continuum = collisions.atom().levelCount();
        return new CollisionStrengths(
                collisions.atom(),
                collisions.elastic(),
                collisions.scaling().factor(RateFamily.ELASTIC),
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
                (upper, lower, t) -> upper < continuum
                        ? collisions.deexcitation(upper, lower, t)
                        : collisions.threeBodyRecombination(lower, t));
    }

    static CollisionStrengths ofProtons(Collisions collisions) {
        int continuum = collisions.atom().levelCount();
        return new CollisionStrengths(
                collisions.atom(),
                null,
                1,
                (upper, lower, t) -> upper < continuum ? collisions.protonMixing(upper, lower, t) : 0);
    }

    /** Returns where the strength of two levels stands. */
    public static int index(int lower, int upper) {
        return upper * (upper - 1) / 2 + lower;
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
        return new ElasticExchange(atom.element(), elasticFactor);
    }

    /** Returns the number of values. The last is the electrons' elastic cross-section in m², or 0. */
    public int size() {
        return index(0, atom.levelCount() + 1) + 1;
    }

    /** Returns the table of the values, which meets smooth rates to about 1e-7. */
    public LogTable table() {
        return table;
    }

    private void evaluate(double temperature, double[] values) {
        int levels = atom.levelCount();
        double continuumWeight = 1 / Saha.volume(atom.element(), temperature);
        for (int upper = 1; upper <= levels; upper++) {
            double weight = upper < levels ? atom.weight(upper) : continuumWeight;
            for (int lower = 0; lower < upper; lower++) {
                values[index(lower, upper)] = weight * downward.at(upper, lower, temperature);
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
