package org.corad.reduced;

import java.io.Serializable;
import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.internal.RadiativeTerms;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;
import org.corad.reduced.internal.table.CollisionTable;
import org.corad.reduced.internal.table.GroupWorkspace;
import org.corad.reduced.internal.table.LightTable;
import org.jspecify.annotations.Nullable;

/**
 * A collisional-radiative model that carries groups of levels, each with its maximum-entropy distribution: section 3 of
 * Munafò, Mansour and Panesi (2017). Its sources are the moments of the level sources of the reconstructed populations.
 * Immutable.
 *
 * <p><b>Tables.</b> Collisions, and the model's own light, are read from tables at a cost that does not depend on the
 * number of levels. They meet the {@linkplain #direct direct sums} to 1e-4 of the gross rates and keep detailed
 * balance. Each part is built when first visited, which is the only time a workspace allocates. A state outside the
 * tables, and a light passed to the workspace, take direct sums.
 *
 * <p><b>Edges.</b> An empty group has β = 0 and loses nothing. If one of a group's two species is zero or negative, its
 * mean energy is at or past an end of its range. Then β is infinite and only the two energies nearest that end hold
 * atoms, in the amounts that keep the group's number and energy. The sources continue smoothly and stay finite.
 */
public final class GroupedModel implements KineticModel {
    private static final long serialVersionUID = 1;

    private final StateToState full;
    private final Grouping grouping;
    private final Partition partition;
    private final RadiativeRates light;
    private final @Nullable CollisionTable collisionTable;
    private final @Nullable LightTable lightTable;

    private GroupedModel(
            StateToState full,
            Grouping grouping,
            Partition partition,
            RadiativeRates light,
            @Nullable CollisionTable collisionTable) {
        this.full = full;
        this.grouping = grouping;
        this.partition = partition;
        this.light = light;
        this.collisionTable = collisionTable;
        lightTable = collisionTable == null ? null : new LightTable(partition, light);
    }

    /**
     * Returns the tabulated model of these collisions, without light.
     *
     * @throws IllegalArgumentException if a level is missing or repeated, a group is empty, or elastic data are lacking
     */
    public static GroupedModel of(Collisions collisions, Grouping grouping) {
        StateToState full = StateToState.of(collisions);
        var partition = new Partition(collisions.atom(), grouping.groups(collisions.atom()));
        return new GroupedModel(full, grouping, partition, full.light(), new CollisionTable(collisions, partition));
    }

    /** Returns the tabulated model of a hydrogen atom with Drawin's rates, without light. */
    public static GroupedModel of(Atom atom, Grouping grouping) {
        return of(Collisions.drawin(atom), grouping);
    }

    /**
     * Returns this model without tables: the reference, which sums over every level and costs more than all of them.
     */
    public GroupedModel direct() {
        return new GroupedModel(full, grouping, partition, light, null);
    }

    /** Returns the collisions. */
    public Collisions collisions() {
        return full.collisions();
    }

    /** Returns the rule that made the groups. */
    public Grouping grouping() {
        return grouping;
    }

    /** Returns the averages over one of the {@link #groups}. */
    public GroupAverages averages(int group) {
        return new GroupAverages(this, group);
    }

    @Override
    public String name() {
        return grouping.name();
    }

    @Override
    public Atom atom() {
        return partition.atom;
    }

    @Override
    public List<Species> species() {
        return partition.species;
    }

    @Override
    public List<LevelGroup> groups() {
        return partition.groups;
    }

    @Override
    public RadiativeRates light() {
        return light;
    }

    @Override
    public GroupedModel withLight(RadiativeRates light) {
        return new GroupedModel(
                full,
                grouping,
                partition,
                RadiativeTerms.requireFor(atom(), light).snapshot(),
                collisionTable);
    }

    @Override
    public void project(double[] byLevel, double[] bySpecies) {
        partition.project(Require.length("values by level", byLevel, atom().levelCount()), bySpecies);
    }

    @Override
    public double[] populations(double[] state) {
        Require.length("state", state, partition.layout.size());
        double[] populations = new double[atom().levelCount()];
        double[] perLow = new double[populations.length];
        double[] perHigh = new double[populations.length];
        for (Distribution group : partition.distributions) {
            group.spread(state, populations, perLow, perHigh);
        }
        return populations;
    }

    @Override
    public double beta(double[] state, int group) {
        Distribution levels = distribution(group);
        return levels.spread(state, levels.newFractions(), levels.newFractions(), levels.newFractions());
    }

    @Override
    public Workspace newWorkspace() {
        return new GroupWorkspace(partition, full, collisionTable, light, lightTable);
    }

    @Override
    public String toString() {
        return name() + " of " + atom();
    }

    Distribution distribution(int group) {
        return partition.distributions[Require.inRange("group index", group, 0, partition.groups.size() - 1)];
    }

    private Object writeReplace() {
        return new Recipe(full, grouping, light, collisionTable != null);
    }

    /** What is shipped in the model's place. The tables are rebuilt where it arrives. */
    private record Recipe(StateToState full, Grouping grouping, RadiativeRates light, boolean isTabulated)
            implements Serializable {
        private Object readResolve() {
            var partition = new Partition(full.atom(), grouping.groups(full.atom()));
            return new GroupedModel(
                    full,
                    grouping,
                    partition,
                    light,
                    isTabulated ? new CollisionTable(full.collisions(), partition) : null);
        }
    }
}
