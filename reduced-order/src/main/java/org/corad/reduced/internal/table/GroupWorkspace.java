package org.corad.reduced.internal.table;

import java.util.Optional;
import org.corad.core.internal.Piece;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.internal.model.LaneSources;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.internal.direct.HeavyHeat;
import org.corad.reduced.internal.direct.LevelMoments;
import org.corad.reduced.internal.distribution.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link GroupedModel}: the electrons' collisions and the light, each from a table where there is one, else
 * by direct sums.
 */
public final class GroupWorkspace implements KineticModel.Workspace, LaneSources.Provider {
    /** With more, one state's own loops are long enough. */
    private static final int MOST_SUPERLEVELS_IN_LANES = 16;

    private final Partition partition;
    private final int size;
    private final LevelMoments direct;
    private final GroupCollisions collisions;
    private final RadiativeRates noRadiation;
    private final RadiativeRates ownLight;
    private final @Nullable LightTable lightTable;
    private final Piece[] lightPieces;

    public GroupWorkspace(
            Partition partition,
            GroupCollisions collisions,
            RadiativeRates noRadiation,
            RadiativeRates ownLight,
            @Nullable LightTable lightTable) {
        this.partition = partition;
        this.ownLight = ownLight;
        this.lightTable = lightTable;
        size = partition.layout.size();
        this.collisions = collisions;
        direct = collisions.direct;
        this.noRadiation = noRadiation;
        lightPieces = new Piece[partition.thermal.length];
    }

    @Override
    public void sources(double[] state, double[] sources) {
        evaluate(state, ownLight, sources, null);
    }

    @Override
    public void sources(double[] state, RadiativeRates light, double[] sources) {
        evaluate(state, light, sources, null);
    }

    @Override
    public void jacobian(double[] state, double[] sources, double[] jacobian) {
        jacobian(state, ownLight, sources, jacobian);
    }

    @Override
    public void jacobian(double[] state, RadiativeRates light, double[] sources, double[] jacobian) {
        evaluate(state, light, sources, Require.length("jacobian", jacobian, size * size));
    }

    @Override
    public void populations(double[] state, double[] populations) {
        direct.populations(state, Require.length("populations", populations, partition.atom.levelCount()));
    }

    @Override
    public double beta(double[] state, int group) {
        return direct.beta(state, Require.inRange("group index", group, 0, partition.groups.size() - 1));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // as in a single call
    public Optional<LaneSources> newLanes() {
        if (lightTable == null || partition.hasUniformGroups || partition.superlevels > MOST_SUPERLEVELS_IN_LANES) {
            return Optional.empty();
        }
        var electrons = new CollisionLanes(collisions.table);
        LightTable.Lanes light = lightTable.new Lanes();
        return Optional.of((states, count, sources) -> electrons.set(states, count, sources)
                && (ownLight == noRadiation || light.add(states, count, sources)));
    }

    @SuppressWarnings("ReferenceEquality") // a table serves the very light that it was built from
    private void evaluate(double[] state, RadiativeRates light, double[] sources, double @Nullable [] jacobian) {
        Require.length("state", state, size);
        Require.length("sources", sources, size);
        collisions.set(state, sources, jacobian);
        if (partition.hasUniformGroups) {
            HeavyHeat.settle(partition.layout, state, sources, jacobian);
        }
        if (light != noRadiation
                && (light != ownLight
                        || lightTable == null
                        || !lightTable.add(state, lightPieces, sources, jacobian))) {
            direct.addLight(state, light, sources, jacobian);
        }
    }
}
