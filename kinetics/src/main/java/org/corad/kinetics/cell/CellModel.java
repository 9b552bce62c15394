package org.corad.kinetics.cell;

import static org.corad.core.Constants.AVOGADRO;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.internal.Parcel;

/**
 * A kinetic model as a flow solver sees it. A cell is {@link CellLayout#size} conserved variables at an offset in the
 * caller's array. The gas law needs no scratch and is here; sources, Jacobians and stiff steps are in a
 * {@link CellWorkspace}, one for each thread. Immutable, and no call on a caller's array allocates.
 *
 * <p>Every call reads a cell by the same rules. Nothing is renormalised, and nothing depends on earlier calls.
 *
 * <ul>
 *   <li>A negative partial density counts as 0 down to −1e-9 of the density. A group energy that is out of its range by
 *       no more than that fraction of the atoms could hold counts as the nearest end.
 *   <li>Without electrons, {@code T_e = T_h} and the electron energy is ignored. So it is with a trace of electrons,
 *       under 1e-9 of the heavy particles, whose energy gives no temperature from 1e-6 to 1e12 K.
 *   <li>Anything worse, such as NaN, a vacuum or too little energy for a positive temperature, gives an
 *       {@link IllegalArgumentException} that names the variable or gives the state. No array has then been changed.
 * </ul>
 */
public final class CellModel implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double GAMMA = 5.0 / 3;

    private final KineticModel model;
    private final Mixture mixture;
    private final CellLayout layout;
    private final double tolerance;

    private CellModel(KineticModel model, double tolerance) {
        this.model = model;
        this.tolerance = Require.inRange("tolerance", tolerance, 1e-8, 1e-2, "");
        mixture = new Mixture(model);
        layout = mixture.layout;
    }

    /** Returns a full or grouped model, with its own light, in a flow solver's variables. */
    public static CellModel of(KineticModel model) {
        return new CellModel(model, 1e-4);
    }

    /** Returns this model with another relative error in each part of a stiff step: 1e-8 to 1e-2, and 1e-4 at first. */
    public CellModel withTolerance(double tolerance) {
        return new CellModel(model, tolerance);
    }

    /** Returns the kinetic model. */
    public KineticModel kinetics() {
        return model;
    }

    /** Returns where each variable stands in a cell. */
    public CellLayout layout() {
        return layout;
    }

    /** Returns each variable's name, such as {@code H(1)}, {@code H+}, {@code e-} or {@code electron energy}. */
    public List<String> variableNames() {
        return mixture.names;
    }

    /** Returns the molar mass in kg/mol that goes with the index of a partial density. */
    public double molarMass(int variable) {
        return AVOGADRO * mixture.masses[Require.inRange("index of a density", variable, 0, layout.electrons())];
    }

    /** Returns scratch for one thread. */
    public CellWorkspace newWorkspace() {
        return new CellWorkspace(model, mixture, tolerance);
    }

    /** Returns a plasma as a new cell. */
    public double[] toCell(PlasmaState plasma) {
        double[] cell = new double[layout.size()];
        mixture.writeComposition(model.toArray(plasma), cell, 0);
        setTemperatures(cell, 0, plasma.heavyTemperature(), plasma.electronTemperature());
        return cell;
    }

    /** Returns the plasma in a cell, with every level's population reconstructed. */
    public PlasmaState toPlasma(double[] cell, int offset) {
        double[] state = new double[layout.size()];
        mixture.read(cell, offset, state);
        return model.toPlasma(state);
    }

    /** Returns the ways in which a cell stands outside the physics. It allocates, so ask outside the hot loop. */
    public List<Warning> warnings(double[] cell, int offset) {
        return model.warnings(toPlasma(cell, offset));
    }

    /** Returns the mass density in kg/m³. It does not read the electron and internal energies. */
    public double massDensity(double[] cell, int offset) {
        return mixture.density(cell, offset);
    }

    /** Returns the temperature of atoms and ions in K. */
    public double heavyTemperature(double[] cell, int offset) {
        return mixture.heavyTemperature(cell, offset, mixture.thermalEnergy(cell, offset));
    }

    /** Returns the temperature of the free electrons in K. */
    public double electronTemperature(double[] cell, int offset) {
        return mixture.electronTemperature(cell, offset, mixture.thermalEnergy(cell, offset));
    }

    /** Returns the total pressure in Pa. */
    public double pressure(double[] cell, int offset) {
        return (GAMMA - 1) * mixture.thermalEnergy(cell, offset);
    }

    /** Returns the speed of sound in m/s with composition and heat exchange frozen: {@code sqrt(5p / 3ρ)}. */
    public double frozenSoundSpeed(double[] cell, int offset) {
        return Math.sqrt(GAMMA * pressure(cell, offset) / massDensity(cell, offset));
    }

    /**
     * Returns the derivative of the pressure by one variable with the others fixed, in Pa per unit of that variable.
     * The pressure is linear in the variables, so this is the same in every cell.
     */
    public double pressureDerivative(int variable) {
        Require.inRange("index of a variable", variable, 0, layout.size() - 1);
        return (GAMMA - 1) * (variable == layout.internalEnergy() ? 1 : 0 - mixture.formation[variable]);
    }

    /** Writes a cell's electron and internal energies from its composition and two temperatures in K. */
    public void setTemperatures(double[] cell, int offset, double heavyTemperature, double electronTemperature) {
        double electronEnergy = electronEnergy(cell, offset, electronTemperature);
        double heavyEnergy = Mixture.HEAT_CAPACITY
                * mixture.heavyParticles(cell, offset)
                * Require.positive("heavy temperature", heavyTemperature, "K");
        setEnergies(cell, offset, electronEnergy, heavyEnergy + electronEnergy);
    }

    /**
     * Writes those two energies from a total pressure in Pa, which exceeds the electrons', and their temperature in K.
     */
    public void setPressure(double[] cell, int offset, double pressure, double electronTemperature) {
        double electronEnergy = electronEnergy(cell, offset, electronTemperature);
        Require.inRange("pressure", pressure, Math.nextUp((GAMMA - 1) * electronEnergy), Double.MAX_VALUE, "Pa");
        setEnergies(cell, offset, electronEnergy, pressure / (GAMMA - 1));
    }

    private double electronEnergy(double[] cell, int offset, double temperature) {
        mixture.density(cell, offset);
        Require.inRange("electron temperature", temperature, Parcel.COLDEST, Parcel.HOTTEST, "K");
        return Mixture.HEAT_CAPACITY * mixture.particles(cell, offset, layout.electrons()) * temperature;
    }

    private void setEnergies(double[] cell, int offset, double electronEnergy, double thermalEnergy) {
        cell[offset + layout.electronEnergy()] = electronEnergy;
        cell[offset + layout.internalEnergy()] = thermalEnergy + mixture.formationEnergy(cell, offset);
    }

    @Override
    public String toString() {
        return "cells of " + model;
    }
}
