package org.corad.reduced;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.model.Partners;
import org.corad.kinetics.internal.model.RadiativeTerms;
import org.corad.reduced.internal.distribution.Distribution;
import org.corad.reduced.internal.distribution.Partition;
import org.corad.reduced.internal.table.CollisionTable;
import org.corad.reduced.internal.table.GroupCollisions;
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

    private final Shared shared;
    private final Partition partition;
    private final RadiativeRates light;

    /** Absent from a model of direct sums. */
    private final @Nullable LightTable lightTable;

    /** What does not depend on the light. */
    private record Shared(
            Grouping grouping, Partition partition, Partners<CollisionTable> partners, RadiativeRates noRadiation) {}

    private GroupedModel(Shared shared, RadiativeRates light, boolean isTabulated) {
        this.shared = shared;
        this.light = light;
        partition = shared.partition;
        lightTable = isTabulated ? new LightTable(partition, light) : null;
    }

    /**
     * Returns the tabulated model of these collisions, without light.
     *
     * @throws IllegalArgumentException if a level is missing or repeated, a group is empty, or elastic data are lacking
     */
    public static GroupedModel of(Collisions collisions, Grouping grouping) {
        var partition = new Partition(collisions.atom(), grouping.groups(collisions.atom()));
        var partners = new Partners<>(collisions, strengths -> new CollisionTable(strengths, partition));
        var shared = new Shared(grouping, partition, partners, RadiativeRates.none(collisions.atom()));
        return new GroupedModel(shared, shared.noRadiation, true);
    }

    /** Returns the tabulated model of a hydrogen atom with Drawin's rates, without light. */
    public static GroupedModel of(Atom atom, Grouping grouping) {
        return of(Collisions.drawin(atom), grouping);
    }

    /**
     * Returns this model without tables: the reference, which sums over every level and costs more than all of them.
     */
    public GroupedModel direct() {
        return new GroupedModel(shared, light, false);
    }

    /** Returns the collisions. */
    public Collisions collisions() {
        return shared.partners.collisions();
    }

    /** Returns the rule that made the groups. */
    public Grouping grouping() {
        return shared.grouping;
    }

    /** Returns the averages over one of the {@link #groups}. */
    public GroupAverages averages(int group) {
        return new GroupAverages(this, group);
    }

    @Override
    public String name() {
        return shared.grouping.name();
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
    @Deprecated(since = "0.3.0")
    public RadiativeRates light() {
        return light;
    }

    @Override
    @Deprecated(since = "0.3.0")
    public GroupedModel withLight(RadiativeRates light) {
        return withRadiativeRates(light);
    }

    @Override
    public GroupedModel withRadiativeRates(RadiativeRates light) {
        boolean isDark = RadiativeTerms.isDark(RadiativeTerms.requireFor(atom(), light));
        return new GroupedModel(shared, isDark ? shared.noRadiation : light.snapshot(), lightTable != null);
    }

    @Override
    public GroupedModel withScaling(RateScaling scaling) {
        return scaling.equals(scaling())
                ? this
                : new GroupedModel(of(collisions().withScaling(scaling), grouping()).shared, light, lightTable != null);
    }

    @Override
    public RateScaling scaling() {
        return collisions().scaling();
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
        GroupCollisions electrons = read(shared.partners.electrons());
        return shared.partners.withHeavyImpact(
                this, new GroupWorkspace(partition, electrons, shared.noRadiation, light, lightTable), this::read);
    }

    @Override
    public AtomImpact atomImpact() {
        return collisions().atomImpact();
    }

    @Override
    public Optional<AtomImpactWorkspace> newAtomImpactWorkspace(Element striker) {
        return shared.partners.byAtoms(this, striker, this::read).map(AtomImpactWorkspace.class::cast);
    }

    @Override
    public String toString() {
        return name() + " of " + atom();
    }

    Distribution distribution(int group) {
        return partition.distributions[Require.inRange("group index", group, 0, partition.groups.size() - 1)];
    }

    private GroupCollisions read(CollisionTable table) {
        return new GroupCollisions(table, lightTable != null);
    }

    private Object writeReplace() {
        return new Recipe(collisions(), grouping(), light, lightTable != null);
    }

    /** What is shipped in the model's place. The tables are rebuilt where it arrives. */
    private record Recipe(Collisions collisions, Grouping grouping, RadiativeRates light, boolean isTabulated)
            implements Serializable {
        private Object readResolve() {
            return new GroupedModel(of(collisions, grouping).shared, light, isTabulated);
        }
    }
}
