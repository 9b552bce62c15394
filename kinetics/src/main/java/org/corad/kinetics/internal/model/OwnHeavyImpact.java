package org.corad.kinetics.internal.model;

import org.corad.core.internal.Require;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.StateLayout;
import org.jspecify.annotations.Nullable;

/** Adds to a workspace the collisions with the model's own atoms and ions. */
final class OwnHeavyImpact implements KineticModel.Workspace {
    private final KineticModel.Workspace others;
    private final StateLayout layout;
    private final RadiativeRates ownLight;
    private final @Nullable HeavyImpact byAtoms;
    private final @Nullable HeavyImpact byIons;
    private final double[] perAtom;
    private final double[] perIon;

    OwnHeavyImpact(
            KineticModel model,
            KineticModel.Workspace others,
            @Nullable HeavyImpact byAtoms,
            @Nullable HeavyImpact byIons) {
        this.others = others;
        this.byAtoms = byAtoms;
        this.byIons = byIons;
        layout = model.layout();
        ownLight = model.radiativeRates();
        perAtom = new double[layout.size()];
        perIon = new double[layout.size()];
    }

    @Override
    public void sources(double[] state, double[] sources) {
        sources(state, ownLight, sources);
    }

    @Override
    public void sources(double[] state, RadiativeRates light, double[] sources) {
        others.sources(state, light, sources);
        if (byAtoms != null) {
            byAtoms.addSources(state, ElasticExchange.atoms(layout, state), sources);
        }
        if (byIons != null) {
            byIons.addSources(state, state[layout.ions()], sources);
        }
    }

    @Override
    public void jacobian(double[] state, double[] sources, double[] jacobian) {
        jacobian(state, ownLight, sources, jacobian);
    }

    @Override
    public void jacobian(double[] state, RadiativeRates light, double[] sources, double[] jacobian) {
        int size = layout.size();
        int ions = layout.ions();
        Require.length("state", state, size);
        jacobianAmong(state, ElasticExchange.atoms(layout, state), state[ions], light, sources, jacobian);
        for (int row = 0; row < size; row++) {
            double slope = perAtom[row];
            for (int at = row * size; at < row * size + ions; at++) {
                jacobian[at] += slope;
            }
            jacobian[row * size + ions] += perIon[row];
        }
    }

    @Override
    public void jacobianAmong(
            double[] state, double atoms, double ions, RadiativeRates light, double[] sources, double[] jacobian) {
        others.jacobian(state, light, sources, jacobian);
        if (byAtoms != null) {
            byAtoms.addJacobian(state, atoms, sources, jacobian, perAtom);
        }
        if (byIons != null) {
            byIons.addJacobian(state, ions, sources, jacobian, perIon);
        }
    }

    @Override
    public void populations(double[] state, double[] populations) {
        others.populations(state, populations);
    }

    @Override
    public double beta(double[] state, int group) {
        return others.beta(state, group);
    }
}
