package org.corad.kinetics.internal;

import org.corad.core.atom.Atom;
import org.corad.core.internal.LogTable;
import org.corad.core.internal.Require;
import org.corad.core.thermo.Saha;
import org.corad.kinetics.collision.Collisions;

/**
 * Every collision of an atom as one smooth function of the electron temperature.
 *
 * <p>The continuum counts as one more level, above the rest. The strength S of two levels, in
 * m³/s, is the lower weight times the scaled forward rate. The net upward flux is then
 * {@code n_e S (y_lower exp(-ΔE/kT) - y_upper)}, where y is a level's density over its weight, and
 * {@code n_e n_ion Saha.volume} for the continuum. Whatever the error of S, that vanishes in equilibrium.
 *
 * @param collisions the rates to tabulate
 */
public record CollisionStrengths(Collisions collisions) implements LogTable.Functions {
    /** The largest atom whose Jacobian and tables fit in a few gigabytes. */
    private static final int MAX_LEVELS = 5000;

    /** Checks that a model can be built on these collisions. */
    public CollisionStrengths {
        Require.inRange("number of levels in a model", collisions.atom().levelCount(), 1, MAX_LEVELS);
        collisions.elastic();
    }

    /** Returns where the strength of two levels stands. */
    public static int index(int lower, int upper) {
        return upper * (upper - 1) / 2 + lower;
    }

    /** Returns where the elastic cross-section stands, in m². It comes last. */
    public int elasticIndex() {
        return index(0, collisions.atom().levelCount() + 1);
    }

    /** Returns the number of values. */
    public int size() {
        return elasticIndex() + 1;
    }

    /** Returns a new table of the values, which meets smooth rates to about 1e-7. */
    public LogTable tabulate() {
        return new LogTable(size(), 5, this);
    }

    @Override
    public void evaluate(double temperature, double[] values) {
        Atom atom = collisions.atom();
        int levels = atom.levelCount();
        for (int upper = 1; upper < levels; upper++) {
            for (int lower = 0; lower < upper; lower++) {
                values[index(lower, upper)] = atom.weight(upper) * collisions.deexcitation(upper, lower, temperature);
            }
        }
        double volume = Saha.volume(atom.element(), temperature);
        for (int level = 0; level < levels; level++) {
            values[index(level, levels)] = collisions.threeBodyRecombination(level, temperature) / volume;
        }
        values[elasticIndex()] = Require.nonNegative(
                "momentum-transfer cross-section at " + temperature + " K",
                collisions.elastic().crossSection(temperature),
                "m2");
    }
}
