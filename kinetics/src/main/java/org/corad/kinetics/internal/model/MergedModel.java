package org.corad.kinetics.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.MergedLevels;
import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.RateScaling;
import org.jspecify.annotations.Nullable;

/**
 * A model as radiation sees it, on {@link MergedLevels}. Its workspaces give their populations, {@link #project} takes them, and
 * a light is made for them and adds to the model's own. Its plasmas keep all levels.
 */
public final class MergedModel implements KineticModel {
    private static final long serialVersionUID = 1;

    private final KineticModel model;
    private final MergedLevels merged;
    private final transient List<LevelGroup> groupsByLevel;
    private final transient MergedPopulations tables;
    private final transient GroupRadiation projection;
    private final transient RadiativeRates noRadiation;

    public MergedModel(KineticModel model, MergedLevels merged) {
        this.model = model;
        this.merged = merged;
        groupsByLevel = IntStream.range(0, merged.atom.levelCount())
                .mapToObj(level -> GroupRadiation.groupOf(model.groups(), merged.member(level)))
                .toList();
        tables = new MergedPopulations(model, merged, groupsByLevel);
        projection = newRadiation();
        noRadiation = RadiativeRates.none(merged.atom);
    }

    private GroupRadiation newRadiation() {
        return new GroupRadiation(merged.atom, model.species(), groupsByLevel::get);
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Atom atom() {
        return model.atom();
    }

    @Override
    public List<Species> species() {
        return model.species();
    }

    @Override
    public List<LevelGroup> groups() {
        return model.groups();
    }

    @Override
    @Deprecated(since = "0.3.0")
    public RadiativeRates light() {
        return noRadiation;
    }

    @Override
    @Deprecated(since = "0.3.0")
    public KineticModel withLight(RadiativeRates light) {
        return new MergedModel(model.withRadiativeRates(light), merged);
    }

    @Override
    public RateScaling scaling() {
        return model.scaling();
    }

    @Override
    public void project(double[] byLevel, double[] bySpecies) {
        projection.project(byLevel, bySpecies);
    }

    @Override
    public AtomImpact atomImpact() {
        return model.atomImpact();
    }

    @Override
    public Optional<AtomImpactWorkspace> newAtomImpactWorkspace(Element striker) {
        return model.newAtomImpactWorkspace(striker);
    }

    @Override
    public double[] toArray(PlasmaState plasma) {
        return model.toArray(plasma);
    }

    @Override
    public double[] populations(double[] state) {
        return model.populations(state);
    }

    @Override
    public Workspace newWorkspace() {
        return new Scratch();
    }

    @Override
    public String toString() {
        return model.toString();
    }

    private Object readResolve() {
        return new MergedModel(model, merged);
    }

    private final class Scratch implements Workspace {
        private final Workspace own = model.newWorkspace();
        private final GroupRadiation radiation = newRadiation();
        private final double[] levels = new double[merged.atom.levelCount()];
        private final double[] perLow = new double[levels.length];
        private final double[] perHigh = new double[levels.length];

        @Override
        public void sources(double[] state, double[] sources) {
            own.sources(state, sources);
        }

        @Override
        public void sources(double[] state, RadiativeRates light, double[] sources) {
            own.sources(state, sources);
            add(state, light, sources, null);
        }

        @Override
        public void jacobian(double[] state, double[] sources, double[] jacobian) {
            own.jacobian(state, sources, jacobian);
        }

        @Override
        public void jacobian(double[] state, RadiativeRates light, double[] sources, double[] jacobian) {
            own.jacobian(state, sources, jacobian);
            add(state, light, sources, jacobian);
        }

        @Override
        public void jacobianAmong(
                double[] state, double atoms, double ions, RadiativeRates light, double[] sources, double[] jacobian) {
            own.jacobianAmong(state, atoms, ions, model.radiativeRates(), sources, jacobian);
            add(state, light, sources, jacobian);
        }

        private void add(double[] state, RadiativeRates light, double[] sources, double @Nullable [] jacobian) {
            tables.spread(state, levels, jacobian != null, perLow, perHigh);
            radiation.addSources(state, levels, light, sources);
            if (jacobian != null) {
                radiation.addJacobian(perLow, perHigh, light, jacobian);
            }
        }

        @Override
        public void populations(double[] state, double[] populations) {
            tables.spread(state, Require.length("populations", populations, levels.length), false, perLow, perHigh);
            for (int level = 0; level < populations.length; level++) {
                populations[level] = Math.max(0, populations[level]);
            }
        }

        @Override
        public double beta(double[] state, int group) {
            return own.beta(state, group);
        }
    }
}
