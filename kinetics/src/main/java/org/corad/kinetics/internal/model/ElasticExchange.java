package org.corad.kinetics.internal.model;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELEMENTARY_CHARGE;
import static org.corad.core.Constants.VACUUM_PERMITTIVITY;

import org.corad.core.atom.Element;
import org.corad.kinetics.StateLayout;

/** The heat that elastic collisions with atoms and ions give the electrons. One thread owns it. */
public final class ElasticExchange {
    /** The distance at which two charges' potential energy is kT, times T, in m K. */
    private static final double CLOSEST_APPROACH =
            ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN);

    /** The argument 4 exp(-1/2 - 2γ) λ/b of Liboff's logarithm, over √(T³/n_e). */
    private static final double SCREENING = 4
            * Math.exp(-0.5 - 2 * 0.5772156649015329)
            * Math.sqrt(VACUUM_PERMITTIVITY * BOLTZMANN / 2)
            / (ELEMENTARY_CHARGE * CLOSEST_APPROACH);

    /** Added to the electron density in the screening length, which is otherwise infinite without electrons. */
    private static final double STRAY_ELECTRONS = 1;

    private final double atomFactor;
    private final double ionFactor;
    private double temperature;
    private double screening;

    /**
     * Conductances in W m³/K. That of the ions lacks the logarithm; the drift is the cross-section's part of the slope.
     */
    private double perAtom;

    private double perAtomDrift;
    private double perIon;

    /** Makes scratch for one element. */
    public ElasticExchange(Element element) {
        this(element, 1);
    }

    /** Makes scratch for one element, with a factor on the exchange with its atoms and its ions. */
    public ElasticExchange(Element element, double factor) {
        double common = factor * 4 * ELECTRON_MASS * BOLTZMANN * Math.sqrt(8 * BOLTZMANN / (Math.PI * ELECTRON_MASS));
        atomFactor = common / element.mass();
        ionFactor = common / element.ionMass() * Math.PI * CLOSEST_APPROACH * CLOSEST_APPROACH / 2;
    }

    /** Sets the electron temperature in K, and the atom's cross-section there in m² with its slope in m²/K. */
    public void setTemperature(double electronTemperature, double crossSection, double slope) {
        temperature = electronTemperature;
        double root = Math.sqrt(temperature);
        perAtom = atomFactor * root * crossSection;
        perAtomDrift = atomFactor * root * slope;
        perIon = ionFactor / (temperature * root);
        screening = SCREENING * temperature * root;
    }

    /** Returns the heating in W/m³, from densities in 1/m³ and the heavy temperature in K. */
    public double heating(double atoms, double ions, double electrons, double heavyTemperature) {
        double logarithm = Math.log(1 + screening / Math.sqrt(Math.abs(electrons) + STRAY_ELECTRONS));
        return electrons * (atoms * perAtom + ions * perIon * logarithm) * (heavyTemperature - temperature);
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
        double atoms = atoms(layout, state);
        double ions = state[layout.ions()];
        double electrons = state[layout.electrons()];
        double excess = state[layout.heavyTemperature()] - temperature;
        double screeners = Math.abs(electrons) + STRAY_ELECTRONS;
        double argument = screening / Math.sqrt(screeners);
        double logarithm = Math.log(1 + argument);
        double growth = argument / (1 + argument);
        double conductance = atoms * perAtom + ions * perIon * logarithm;
        double slope = atoms * perAtomDrift
                + (0.5 * atoms * perAtom + 1.5 * ions * perIon * (growth - logarithm)) / temperature;
        int row = layout.electronEnergy() * layout.size();
        for (int species = 0; species < layout.speciesCount(); species++) {
            jacobian[row + species] += electrons * perAtom * excess;
        }
        jacobian[row + layout.ions()] += electrons * perIon * logarithm * excess;
        jacobian[row + layout.electrons()] +=
                (conductance - 0.5 * ions * perIon * growth * Math.abs(electrons) / screeners) * excess;
        jacobian[row + layout.electronTemperature()] += electrons * (slope * excess - conductance);
        jacobian[row + layout.heavyTemperature()] += electrons * conductance;
    }

    static double atoms(StateLayout layout, double[] state) {
        double sum = 0;
        for (int species = 0; species < layout.speciesCount(); species++) {
            sum += state[species];
        }
        return sum;
    }
}
