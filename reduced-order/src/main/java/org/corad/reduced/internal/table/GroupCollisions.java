package org.corad.reduced.internal.table;

import org.corad.kinetics.internal.model.CollisionTerm;
import org.corad.reduced.internal.direct.LevelMoments;
import org.jspecify.annotations.Nullable;

/** Collisions between groups with one kind of partner: from the table where it reaches, else by direct sums. */
public final class GroupCollisions implements CollisionTerm {
    final CollisionTable table;
    final LevelMoments direct;
    private final @Nullable TabulatedCollisions tabulated;

    public GroupCollisions(CollisionTable table, boolean isTabulated) {
        this.table = table;
        direct = new LevelMoments(table.partition, table.strengths);
        tabulated = isTabulated ? new TabulatedCollisions(table) : null;
    }

    @Override
    public void set(double[] state, double[] sources, double @Nullable [] jacobian) {
        if (tabulated == null || !tabulated.set(state, sources, jacobian)) {
            direct.setCollisions(state, sources, jacobian);
        }
    }
}
