package org.corad.kinetics.steady;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.light.RadiativeRates;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.LevelGroup;
import org.corad.kinetics.Species;

/**
 * A model whose drain, the ions or the ground state, does nothing but hand its particles back to the other, once a
 * second. Its statistical equilibrium is then the part of the populations that this reservoir feeds, and the drain's
 * fraction measures the flow. Only the rates between species, in the Jacobian, are changed.
 *
 * @param collidesIntoGround false to drop the collisions that end on the ground state
 */
record Recycling(KineticModel model, int reservoir, int drain, boolean collidesIntoGround) implements KineticModel {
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
    public RadiativeRates light() {
        return model.light();
    }

    @Override
    public KineticModel withLight(RadiativeRates light) {
        return new Recycling(model.withLight(light), reservoir, drain, collidesIntoGround);
    }

    @Override
    public void project(double[] byLevel, double[] bySpecies) {
        model.project(byLevel, bySpecies);
    }

    @Override
    public Workspace newWorkspace() {
        return new Rerouted();
    }

    private final class Rerouted implements Workspace {
        private final Workspace plain = model.newWorkspace();
        private final int size = layout().size();
        private final int ions = layout().ions();
        private final RadiativeRates noRadiation = RadiativeRates.none(atom());
        private final double[] collisional = new double[size * size];

        @Override
        public void jacobian(double[] state, RadiativeRates light, double[] sources, double[] jacobian) {
            jacobianAmong(state, 0, 0, light, sources, jacobian);
        }

        @Override
        public void jacobianAmong(
                double[] state,
                double atoms,
                double protons,
                RadiativeRates light,
                double[] sources,
                double[] jacobian) {
            if (!collidesIntoGround) {
                plain.jacobianAmong(state, atoms, protons, noRadiation, sources, collisional);
            }
            plain.jacobianAmong(state, atoms, protons, light, sources, jacobian);
            for (int from = 1; from <= ions; from++) {
                jacobian[from] -= collisional[from];
                jacobian[from * size + from] += collisional[from];
            }
            for (int to = 0; to <= ions; to++) {
                jacobian[to * size + drain] = to == reservoir ? 1 : to == drain ? -1 : 0;
            }
        }

        @Override
        public void jacobian(double[] state, double[] sources, double[] jacobian) {
            jacobian(state, light(), sources, jacobian);
        }

        @Override
        public void sources(double[] state, double[] sources) {
            plain.sources(state, sources);
        }

        @Override
        public void sources(double[] state, RadiativeRates light, double[] sources) {
            plain.sources(state, light, sources);
        }

        @Override
        public void populations(double[] state, double[] populations) {
            plain.populations(state, populations);
        }

        @Override
        public double beta(double[] state, int group) {
            return plain.beta(state, group);
        }
    }
}
