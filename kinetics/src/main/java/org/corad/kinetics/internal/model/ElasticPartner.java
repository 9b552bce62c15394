package org.corad.kinetics.internal.model;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;
import static org.corad.core.Constants.ELEMENTARY_CHARGE;
import static org.corad.core.Constants.VACUUM_PERMITTIVITY;

import org.corad.kinetics.StateLayout;
import org.jspecify.annotations.Nullable;

/** The heat that one kind of heavy particle gives the electrons in elastic collisions. One thread owns it. */
public final class ElasticPartner {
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

    private final int charge;
    private final double factor;
    private final double screeningFactor;
    private double temperature;
    private double screening;

    /** In W m³/K. An ion's lacks the logarithm. The drift is the cross-section's part of an atom's slope. */
    private double conductance;

    private double drift;

    /** Takes the particle's mass in kg, its charge, and a factor on the exchange. */
    public ElasticPartner(double mass, int charge, double scale) {
        this.charge = charge;
        double area = charge == 0 ? 1 : Math.PI * CLOSEST_APPROACH * CLOSEST_APPROACH * charge * charge / 2;
        factor = scale
                * 4
                * ELECTRON_MASS
                * BOLTZMANN
                * Math.sqrt(8 * BOLTZMANN / (Math.PI * ELECTRON_MASS))
                * area
                / mass;
        screeningFactor = SCREENING / Math.max(1, charge);
    }

    /** Sets the electron temperature in K with its square root, and an atom's cross-section in m² with its slope in m²/K. */
    void setTemperature(double electronTemperature, double root, double crossSection, double slope) {
        temperature = electronTemperature;
        if (charge == 0) {
            conductance = factor * root * crossSection;
            drift = factor * root * slope;
        } else {
            conductance = factor / (temperature * root);
            screening = screeningFactor * temperature * root;
        }
    }

    /** Returns the conductance for each such particle and electron, among a density of those. */
    double conductance(double electrons) {
        return charge == 0
                ? conductance
                : conductance * Math.log(1 + screening / Math.sqrt(Math.abs(electrons) + STRAY_ELECTRONS));
    }

    /** Adds the heating by one species to a state's sources and to any Jacobian, with an atom's cross-section. */
    public void add(
            StateLayout layout,
            double[] state,
            int species,
            double crossSection,
            double slope,
            double[] sources,
            double @Nullable [] jacobian) {
        double kelvin = state[layout.electronTemperature()];
        setTemperature(kelvin, Math.sqrt(kelvin), crossSection, slope);
        double electrons = state[layout.electrons()];
        sources[layout.electronEnergy()] +=
                electrons * state[species] * conductance(electrons) * (state[layout.heavyTemperature()] - temperature);
        if (jacobian != null) {
            addJacobian(layout, state, species, species + 1, jacobian);
        }
    }

    /** Adds the derivatives of the heating by the species from {@code first} up to {@code end}. */
    void addJacobian(StateLayout layout, double[] state, int first, int end, double[] jacobian) {
        double electrons = state[layout.electrons()];
        double excess = state[layout.heavyTemperature()] - temperature;
        double each = conductance(electrons);
        double byElectrons = each;
        double slope = drift + 0.5 * each / temperature;
        if (charge > 0) {
            double screeners = Math.abs(electrons) + STRAY_ELECTRONS;
            double growth = conductance * screening / (screening + Math.sqrt(screeners));
            byElectrons -= 0.5 * growth * Math.abs(electrons) / screeners;
            slope = 1.5 * (growth - each) / temperature;
        }
        int row = layout.electronEnergy() * layout.size();
        double density = 0;
        for (int species = first; species < end; species++) {
            density += state[species];
            jacobian[row + species] += electrons * each * excess;
        }
        jacobian[row + layout.electrons()] += density * byElectrons * excess;
        jacobian[row + layout.electronTemperature()] += density * electrons * (slope * excess - each);
        jacobian[row + layout.heavyTemperature()] += density * electrons * each;
    }
}
