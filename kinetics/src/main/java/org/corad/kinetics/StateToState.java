package org.corad.kinetics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.model.CollisionStrengths;
import org.corad.kinetics.internal.model.FixedRadiation;
import org.corad.kinetics.internal.model.LevelCollisions;
import org.corad.kinetics.internal.model.LevelWorkspace;
import org.corad.kinetics.internal.model.Partners;
import org.corad.kinetics.internal.model.RadiativeTerms;
import org.jspecify.annotations.Nullable;

/**
 * The collisional-radiative model that carries every level as a species: section 2 of Munafò, Mansour and Panesi
 * (2017). Immutable.
 *
 * <p>Rate coefficients are read from tables that meet smooth rates to about 1e-7, and are built for each band of
 * temperature when it is first visited. Detailed balance holds to rounding all the same. The sources are linear in the
 * populations, so a solver may pass negative ones on its way to an answer.
 */
public final class StateToState implements KineticModel {
    private static final long serialVersionUID = 1;

    private final Partners<CollisionStrengths> partners;
    private final RadiativeRates light;
    private final @Nullable FixedRadiation fixed;
    private final List<Species> species;
    private final List<LevelGroup> groups;

    private StateToState(Partners<CollisionStrengths> partners, RadiativeRates light) {
        this.partners = partners;
        this.light = light;
        fixed = FixedRadiation.of(light);
        species = partners.collisions().atom().levels().stream()
                .map(level -> new Species(level.label(), level.energy()))
                .toList();
        groups = IntStream.range(0, species.size())
                .mapToObj(level -> new LevelGroup(species.get(level).name(), List.of(level), level, false))
                .toList();
    }

    /**
     * Returns the model of these collisions, without light.
     *
     * @throws IllegalArgumentException if the atom has no elastic cross-section
     */
    public static StateToState of(Collisions collisions) {
        return new StateToState(
                new Partners<>(collisions, strengths -> strengths), RadiativeRates.none(collisions.atom()));
    }

    /** Returns the model of a hydrogen atom with Drawin's rates, without light. */
    public static StateToState of(Atom atom) {
        return of(Collisions.drawin(atom));
    }

    /** Returns the collisions. */
    public Collisions collisions() {
        return partners.collisions();
    }

    @Override
    public String name() {
        return "sts";
    }

    @Override
    public Atom atom() {
        return collisions().atom();
    }

    @Override
    public List<Species> species() {
        return species;
    }

    @Override
    public List<LevelGroup> groups() {
        return groups;
    }

    @Override
    @Deprecated(since = "0.3.0")
    public RadiativeRates light() {
        return light;
    }

    @Override
    @Deprecated(since = "0.3.0")
    public StateToState withLight(RadiativeRates light) {
        return withRadiativeRates(light);
    }

    @Override
    public StateToState withRadiativeRates(RadiativeRates light) {
        return new StateToState(
                partners, RadiativeTerms.requireFor(atom(), light).snapshot());
    }

    @Override
    public StateToState withScaling(RateScaling scaling) {
        return scaling.equals(scaling())
                ? this
                : of(collisions().withScaling(scaling)).withRadiativeRates(light);
    }

    @Override
    public RateScaling scaling() {
        return collisions().scaling();
    }

    @Override
    public void project(double[] byLevel, double[] bySpecies) {
        System.arraycopy(Require.length("values by level", byLevel, species.size()), 0, bySpecies, 0, byLevel.length);
    }

    @Override
    public double[] populations(double[] state) {
        return Arrays.copyOf(Require.length("state", state, layout().size()), species.size());
    }

    @Override
    public Workspace newWorkspace() {
        return partners.withHeavyImpact(
                this, new LevelWorkspace(partners.electrons(), light, fixed), LevelCollisions::new);
    }

    @Override
    public AtomImpact atomImpact() {
        return collisions().atomImpact();
    }

    @Override
    public Optional<AtomImpactWorkspace> newAtomImpactWorkspace(Element striker) {
        return partners.byAtoms(this, striker, LevelCollisions::new).map(AtomImpactWorkspace.class::cast);
    }

    @Override
    public String toString() {
        return name() + " of " + atom();
    }

    private Object writeReplace() {
        return new Recipe(collisions(), light);
    }

    /** What is shipped in the model's place. The tables are rebuilt where it arrives. */
    private record Recipe(Collisions collisions, RadiativeRates light) implements Serializable {
        private Object readResolve() {
            return of(collisions).withRadiativeRates(light);
        }
    }
}
