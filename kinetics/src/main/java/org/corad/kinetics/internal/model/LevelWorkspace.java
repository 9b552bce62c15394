package org.corad.kinetics.internal.model;

import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.corad.kinetics.StateToState;
import org.jspecify.annotations.Nullable;

/** Evaluates the electrons' collisions and the radiation of {@link StateToState}. */
public final class LevelWorkspace implements KineticModel.Workspace {
    private final int levels;
    private final int size;
    private final RadiativeRates ownLight;
    private final FixedRadiation.@Nullable Reader fixed;
    private final CollisionTerm collisions;
    private final RadiativeTerms radiative;

    public LevelWorkspace(CollisionStrengths strengths, RadiativeRates ownLight, @Nullable FixedRadiation fixed) {
        this.fixed = fixed == null ? null : fixed.new Reader();
        this.ownLight = ownLight;
        levels = strengths.atom().levelCount();
        size = new StateLayout(levels).size();
        collisions = new LevelCollisions(strengths);
        radiative = new RadiativeTerms(strengths.atom());
    }

    @Override
    public void sources(double[] state, double[] sources) {
        sources(state, ownLight, sources);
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

    @SuppressWarnings("ReferenceEquality") // a matrix serves the very light that it was built from
    private void evaluate(double[] state, RadiativeRates light, double[] sources, double @Nullable [] jacobian) {
        collisions.set(Require.length("state", state, size), Require.length("sources", sources, size), jacobian);
        if (light == ownLight && fixed != null) {
            fixed.add(state, sources, jacobian);
        } else {
            radiative.addSources(state, light, sources);
            if (jacobian != null) {
                radiative.addJacobian(state, light, jacobian);
            }
        }
    }

    @Override
    public void populations(double[] state, double[] populations) {
        System.arraycopy(state, 0, Require.length("populations", populations, levels), 0, levels);
    }

    @Override
    public double beta(double[] state, int group) {
        Require.inRange("group index", group, 0, levels - 1);
        return 0;
    }
}
