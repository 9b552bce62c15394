package org.corad.kinetics.internal.model;

import org.corad.core.atom.Atom;
import org.corad.kinetics.StateLayout;

/** The heat that elastic collisions with atoms and ions give the electrons. One thread owns it. */
public final class ElasticExchange {
    private final ElasticPartner bound;
    private final ElasticPartner ion;
    private double temperature;

    /** Makes scratch for an atom and its ion, with a factor on the exchange with both. */
    public ElasticExchange(Atom atom, double factor) {
        bound = new ElasticPartner(atom.element().mass(), atom.charge(), factor);
        ion = new ElasticPartner(atom.element().ionMass(), atom.charge() + 1, factor);
    }

    /** Sets the electron temperature in K, and the atom's cross-section there in m² with its slope in m²/K. */
    public void setTemperature(double electronTemperature, double crossSection, double slope) {
        temperature = electronTemperature;
        double root = Math.sqrt(temperature);
        bound.setTemperature(temperature, root, crossSection, slope);
        ion.setTemperature(temperature, root, 0, 0);
    }

    /** Returns the heating in W/m³, from densities in 1/m³ and the heavy temperature in K. */
    public double heating(double atoms, double ions, double electrons, double heavyTemperature) {
        return electrons
                * (atoms * bound.conductance(electrons) + ions * ion.conductance(electrons))
                * (heavyTemperature - temperature);
    }

    /** Returns the heating in W/m³ at a model's state. */
    public double heating(StateLayout layout, double[] state) {
        return heating(
                atoms(layout, state),
                state[layout.ions()],
                state[layout.electrons()],
                state[layout.heavyTemperature()]);
    }

    /** Adds the heating of states that are stored by variable and then by lane, each with its cross-section. */
    public void addHeating(StateLayout layout, double[][] states, double[] crossSections, int count, double[] out) {
        double[] ions = states[layout.ions()];
        double[] electrons = states[layout.electrons()];
        double[] temperatures = states[layout.electronTemperature()];
        double[] heavyTemperatures = states[layout.heavyTemperature()];
        for (int lane = 0; lane < count; lane++) {
            double atoms = 0;
            for (int species = 0; species < layout.speciesCount(); species++) {
                atoms += states[species][lane];
            }
            setTemperature(temperatures[lane], crossSections[lane], 0);
            out[lane] += heating(atoms, ions[lane], electrons[lane], heavyTemperatures[lane]);
        }
    }

    /** Adds the heating's derivatives to a model's Jacobian. */
    public void addJacobian(StateLayout layout, double[] state, double[] jacobian) {
        bound.addJacobian(layout, state, 0, layout.ions(), jacobian);
        ion.addJacobian(layout, state, layout.ions(), layout.electrons(), jacobian);
    }

    static double atoms(StateLayout layout, double[] state) {
        double sum = 0;
        for (int species = 0; species < layout.speciesCount(); species++) {
            sum += state[species];
        }
        return sum;
    }
}
