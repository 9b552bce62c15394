package org.corad.kinetics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.light.RadiativeRates;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.collision.AtomImpact;
import org.corad.kinetics.collision.RateScaling;
import org.corad.kinetics.internal.model.ModelLimits;

/**
 * A collisional-radiative model: how fast a two-temperature plasma changes. The state-to-state model carries every
 * level, and a reduced model a few groups; shocks, reactors and flow solvers take either.
 *
 * <p>A model is immutable and can be shared. Each thread evaluates it through a {@link Workspace} of its own.
 */
public interface KineticModel extends Serializable {
    /** Returns a short name, such as {@code sts} or {@code mel:3}. */
    String name();

    /** Returns the atom. */
    Atom atom();

    /** Returns the bound species. Each counts as one atom with a fixed energy, so all models share one gas law. */
    List<Species> species();

    /** Returns how the levels are grouped into those species. */
    List<LevelGroup> groups();

    /** Returns the model's own radiative rates, its light: {@link RadiativeRates#none} until others are set. */
    default RadiativeRates radiativeRates() {
        return light();
    }

    /** Returns this model with fixed radiative rates. A reduced model folds them into its tables. */
    default KineticModel withRadiativeRates(RadiativeRates rates) {
        return withLight(rates);
    }

    /**
     * Does the work of {@link #radiativeRates} in a model of your own.
     *
     * @deprecated call {@link #radiativeRates}, whose name says what it returns
     */
    @Deprecated(since = "0.3.0")
    RadiativeRates light();

    /**
     * Does the work of {@link #withRadiativeRates} in a model of your own.
     *
     * @deprecated call {@link #withRadiativeRates}, whose name says what it takes
     */
    @Deprecated(since = "0.3.0")
    KineticModel withLight(RadiativeRates light);

    /**
     * Returns this model with factors on its rates, in place of any that it had.
     *
     * @throws UnsupportedOperationException from a model that cannot scale its rates; CoRad's own all can
     */
    default KineticModel withScaling(RateScaling scaling) {
        if (!scaling.equals(scaling())) {
            throw new UnsupportedOperationException("the model " + name() + " cannot scale its rates");
        }
        return this;
    }

    /** Returns the factors on this model's rates. */
    default RateScaling scaling() {
        return RateScaling.none();
    }

    /**
     * Sums a quantity given by level, such as populations or their sources, into the bound species. The map is linear
     * and keeps the number of atoms. Allocates nothing.
     *
     * @param byLevel one value a level
     * @param bySpecies receives one value a bound species, from index 0; later entries are left alone
     */
    void project(double[] byLevel, double[] bySpecies);

    /** Returns scratch for one thread. */
    Workspace newWorkspace();

    /** Returns the rates at which neutral atoms strike. A {@link Workspace} holds the impact of the model's own. */
    default AtomImpact atomImpact() {
        return AtomImpact.none();
    }

    /**
     * Returns one thread's scratch for the impact of an element's atoms, or nothing if there is no {@link #atomImpact}.
     */
    default Optional<AtomImpactWorkspace> newAtomImpactWorkspace(Element striker) {
        return Optional.empty();
    }

    /** Returns where each quantity stands in a workspace's arrays. */
    default StateLayout layout() {
        return new StateLayout(species().size());
    }

    /** Returns a plasma as a state array. */
    default double[] toArray(PlasmaState plasma) {
        if (!plasma.atom().equals(atom())) {
            throw new IllegalArgumentException("the state is of " + plasma.atom() + " but the model needs " + atom());
        }
        StateLayout layout = layout();
        double[] state = new double[layout.size()];
        project(plasma.populations(), state);
        state[layout.ions()] = plasma.ionDensity();
        state[layout.electrons()] = plasma.electronDensity();
        state[layout.electronTemperature()] = plasma.electronTemperature();
        state[layout.heavyTemperature()] = plasma.heavyTemperature();
        return state;
    }

    /** Returns every level's population in 1/m³, from the bound species of a state array. */
    default double[] populations(double[] state) {
        double[] populations = new double[atom().levelCount()];
        newWorkspace().populations(state, populations);
        return populations;
    }

    /** Returns {@code β = 1/kT} in 1/J inside one of the {@link #groups}, as {@link Workspace#beta} does. */
    default double beta(double[] state, int group) {
        return newWorkspace().beta(state, group);
    }

    /** Returns the plasma that a state array stands for, with every level's population reconstructed. */
    default PlasmaState toPlasma(double[] state) {
        StateLayout layout = layout();
        return PlasmaState.of(
                        atom(),
                        populations(state),
                        state[layout.ions()],
                        state[layout.heavyTemperature()],
                        state[layout.electronTemperature()])
                .withElectronDensity(state[layout.electrons()]);
    }

    /** Returns the sources of a plasma in the model's own light. In a loop, use a {@link Workspace}. */
    default Sources sources(PlasmaState plasma) {
        StateLayout layout = layout();
        double[] out = new double[layout.size()];
        newWorkspace().sources(toArray(plasma), out);
        return new Sources(
                Arrays.stream(out, 0, layout.speciesCount()).boxed().toList(),
                out[layout.ions()],
                out[layout.electronEnergy()],
                out[layout.totalEnergy()]);
    }

    /**
     * Returns the ways in which a plasma, such as a steady state, stands outside this model's physics. It allocates.
     */
    default List<Warning> warnings(PlasmaState plasma) {
        return ModelLimits.of(this, List.of(plasma));
    }

    /**
     * Evaluates a model on the caller's arrays, laid out as {@link StateLayout} says. No call allocates, and none
     * depends on the calls before it. One thread owns a workspace.
     */
    interface Workspace {
        /** Writes the sources in the model's own light. */
        void sources(double[] state, double[] sources);

        /** Writes the sources in the given light, which replaces the model's own. */
        void sources(double[] state, RadiativeRates light, double[] sources);

        /** Writes the sources in the model's own light, and {@code jacobian[i * size + j] = ∂sources[i]/∂state[j]}. */
        void jacobian(double[] state, double[] sources, double[] jacobian);

        /** Writes the sources and their Jacobian in the given light, which is held fixed. */
        void jacobian(double[] state, RadiativeRates light, double[] sources, double[] jacobian);

        /**
         * Writes the sources and their Jacobian with the atoms and ions that strike held at given densities in 1/m³,
         * whatever the state holds. The columns of the species are then the rates between them.
         */
        default void jacobianAmong(
                double[] state, double atoms, double ions, RadiativeRates light, double[] sources, double[] jacobian) {
            jacobian(state, light, sources, jacobian);
        }

        /** Writes every level's population in 1/m³. Reads only the bound species of the state. */
        void populations(double[] state, double[] populations);

        /**
         * Returns {@code β = 1/kT} in 1/J inside one of the {@link KineticModel#groups}: negative if the group is
         * inverted, and 0 if it carries no temperature.
         */
        double beta(double[] state, int group);
    }

    /**
     * Adds what the neutral atoms of one element do to a model's atom, on arrays like those of a {@link Workspace}.
     * Their density is in 1/m³, and the term is proportional to it. No call allocates. One thread owns it.
     */
    interface AtomImpactWorkspace {
        /** Adds to the sources. */
        void addSources(double[] state, double strikers, double[] sources);

        /**
         * Adds to the sources, and to their Jacobian at a fixed density of strikers.
         *
         * @param byStrikers is overwritten with the derivative of each source by that density
         */
        void addJacobian(double[] state, double strikers, double[] sources, double[] jacobian, double[] byStrikers);
    }
}
