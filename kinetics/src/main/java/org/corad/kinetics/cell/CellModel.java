package org.corad.kinetics.cell;

import static org.corad.core.Constants.AVOGADRO;

import java.io.Serializable;
import java.util.List;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.internal.mixture.MixtureSpecies;
import org.corad.kinetics.internal.parcel.Parcel;
import org.corad.kinetics.internal.transport.TransportTables;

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

    private final MixtureSpecies species;
    private final GasLaw gasLaw;
    private final CellHeat heat;
    private final TransportTables transport;
    private final CellLayout layout;
    private final double tolerance;

    private CellModel(MixtureSpecies species, double tolerance) {
        this.species = species;
        this.tolerance = Require.inRange("tolerance", tolerance, 1e-8, 1e-2, "");
        gasLaw = new GasLaw(species);
        heat = new CellHeat(gasLaw);
        layout = gasLaw.layout;
        transport = new TransportTables(species.byKind);
    }

    /** Returns a full or grouped model, with its own light, in a flow solver's variables. */
    public static CellModel of(KineticModel model) {
        return of(Mixture.of(model));
    }

    /** Returns a mixture, with each model's own light, in a flow solver's variables. */
    public static CellModel of(Mixture mixture) {
        return new CellModel(new MixtureSpecies(mixture), 1e-4);
    }

    /** Returns this model with another relative error in each part of a stiff step: 1e-8 to 1e-2, and 1e-4 at first. */
    public CellModel withTolerance(double tolerance) {
        return new CellModel(species, tolerance);
    }

    /** Returns the relative error that each part of a stiff step may make. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the kinetic model; in a mixture, the main element's. */
    public KineticModel kinetics() {
        return species.mixture.main();
    }

    /** Returns the gas. */
    public Mixture mixture() {
        return species.mixture;
    }

    /** Returns where each variable stands in a cell. */
    public CellLayout layout() {
        return layout;
    }

    /** Returns each variable's name, such as {@code H(1)}, {@code H+}, {@code e-} or {@code electron energy}. */
    public List<String> variableNames() {
        return gasLaw.names;
    }

    /** Returns the molar mass in kg/mol that goes with the index of a partial density. */
    public double molarMass(int variable) {
        return AVOGADRO * gasLaw.masses[Require.inRange("index of a density", variable, 0, layout.electrons())];
    }

    /** Returns scratch for one thread. */
    public CellWorkspace newWorkspace() {
        return new CellWorkspace(species, gasLaw, tolerance);
    }

    /** Returns one thread's scratch for transport coefficients and diffusion. */
    public CellTransport newTransport() {
        return new CellTransport(gasLaw, transport);
    }

    /**
     * Returns the formation energy in J/kg that goes with the index of a partial density: that of a level, of a group's
     * lowest level, or of an ion. It is 0 for the electrons and for H2.
     */
    public double formationEnergy(int variable) {
        return gasLaw.formation[Require.inRange("index of a density", variable, 0, layout.electrons())];
    }

    /** Returns a plasma as a new cell. */
    public double[] toCell(PlasmaState plasma) {
        double[] cell = new double[layout.size()];
        gasLaw.writeComposition(species.toArray(plasma), cell, 0);
        setTemperatures(cell, 0, plasma.heavyTemperature(), plasma.electronTemperature());
        return cell;
    }

    /** Returns the plasma in a cell, with every level's population reconstructed. */
    public PlasmaState toPlasma(double[] cell, int offset) {
        double[] state = new double[layout.size()];
        gasLaw.read(cell, offset, state);
        return species.toPlasma(state);
    }

    /** Returns the ways in which a cell stands outside the physics. It allocates, so ask outside the hot loop. */
    public List<Warning> warnings(double[] cell, int offset) {
        PlasmaState plasma = toPlasma(cell, offset);
        return new Warnings().addAll(kinetics().warnings(plasma)).charge(plasma).toList();
    }

    /** Returns the mass density in kg/m³. It does not read the electron and internal energies. */
    public double massDensity(double[] cell, int offset) {
        return gasLaw.density(cell, offset);
    }

    /** Returns the temperature of atoms and ions in K. */
    public double heavyTemperature(double[] cell, int offset) {
        return gasLaw.heavyTemperature(cell, offset, gasLaw.thermalEnergy(cell, offset));
    }

    /** Returns the temperature of the free electrons in K. */
    public double electronTemperature(double[] cell, int offset) {
        return gasLaw.electronTemperature(cell, offset, gasLaw.thermalEnergy(cell, offset));
    }

    /** Returns the total pressure in Pa. */
    public double pressure(double[] cell, int offset) {
        double thermal = gasLaw.thermalEnergy(cell, offset);
        if (species.molecules.length > 0) {
            thermal -= gasLaw.table.internalEnergy(cell, offset, gasLaw.heavyTemperature(cell, offset, thermal));
        }
        return (GAMMA - 1) * thermal;
    }

    /**
     * Returns the speed of sound in m/s with composition and heat exchange frozen: {@code sqrt(5p / 3ρ)}, or less where
     * molecules rotate and vibrate.
     */
    public double frozenSoundSpeed(double[] cell, int offset) {
        double pressure = pressure(cell, offset);
        double stiffness = species.molecules.length == 0
                ? GAMMA * pressure
                : gasLaw.table.stiffness(
                        pressure, gasLaw.warmed(cell, offset), cell, offset, heavyTemperature(cell, offset));
        return Math.sqrt(stiffness / massDensity(cell, offset));
    }

    /**
     * Returns the derivative of the pressure by one variable with the others fixed, in Pa per unit of that variable.
     * Without molecules the pressure is linear in the variables, so this is the same in every cell.
     *
     * @throws IllegalStateException if the gas may form molecules; use {@link #pressureDerivatives} then
     */
    public double pressureDerivative(int variable) {
        Require.inRange("index of a variable", variable, 0, layout.size() - 1);
        if (species.molecules.length > 0) {
            throw new IllegalStateException("with molecules the derivatives of the pressure differ from cell to cell;"
                    + " use pressureDerivatives(cell, offset, derivatives)");
        }
        return linearSlope(variable);
    }

    /** Writes the derivative of a cell's pressure by each of its {@link CellLayout#size} variables, for any gas. */
    public void pressureDerivatives(double[] cell, int offset, double[] derivatives) {
        double temperature = heavyTemperature(cell, offset);
        gasLaw.heavySlopes(cell, offset, temperature, Require.length("derivatives", derivatives, layout.size()));
        double internal = gasLaw.table.internalCapacity(cell, offset, temperature);
        for (int j = 0; j < derivatives.length; j++) {
            derivatives[j] = linearSlope(j) - (GAMMA - 1) * internal * derivatives[j];
        }
        for (int j : gasLaw.table.molecules) {
            derivatives[j] -= (GAMMA - 1) * gasLaw.table.kind(j).internalEnergy(temperature) * gasLaw.inverseMasses[j];
        }
    }

    private double linearSlope(int variable) {
        return (GAMMA - 1) * (variable == layout.internalEnergy() ? 1 : 0 - gasLaw.formation[variable]);
    }

    /** Writes the enthalpy in J/kg of each of a cell's partial densities, with its formation energy. */
    public void enthalpies(double[] cell, int offset, double[] enthalpies, int enthalpiesOffset) {
        heat.enthalpies(cell, offset, enthalpies, enthalpiesOffset);
    }

    /** Returns c_v in J/(kg K) with the composition frozen, if both temperatures rise alike. */
    public double heatCapacityAtConstantVolume(double[] cell, int offset) {
        return heat.capacity(cell, offset, 1.5);
    }

    /** Returns c_p in J/(kg K) with the composition frozen, if both temperatures rise alike. */
    public double heatCapacityAtConstantPressure(double[] cell, int offset) {
        return heat.capacity(cell, offset, 2.5);
    }

    /** Returns the electrons' part of {@link #heatCapacityAtConstantVolume}, in J/(kg K) of the whole gas. */
    public double electronHeatCapacity(double[] cell, int offset) {
        double density = massDensity(cell, offset);
        return GasLaw.HEAT_CAPACITY * gasLaw.particles(cell, offset, layout.electrons()) / density;
    }

    /**
     * Writes a cell's primitive variables, and returns its density in kg/m³. They stand as the cell's own do: a mass
     * fraction for each partial density, each group energy in J/kg of gas, then T_e and T_h in K.
     */
    public double toPrimitives(double[] cell, int offset, double[] primitives, int primitivesOffset) {
        return heat.toPrimitives(cell, offset, primitives, primitivesOffset);
    }

    /**
     * Writes the cell of a density in kg/m³ and {@linkplain #toPrimitives primitive variables}. The mass fractions must add
     * up to 1 within a hundredth, and are not renormalised.
     */
    public void fromPrimitives(double density, double[] primitives, int primitivesOffset, double[] cell, int offset) {
        heat.writeComposition(density, primitives, primitivesOffset, cell, offset);
        setTemperatures(
                cell,
                offset,
                primitives[primitivesOffset + layout.internalEnergy()],
                primitives[primitivesOffset + layout.electronEnergy()]);
    }

    /**
     * Gives a cell another internal energy in J/m³, at the same composition. Electrons and heavy particles share the change
     * in proportion to their heat. After a stiff step, this makes the gas lose exactly what a host's radiation carried off.
     */
    public void setInternalEnergy(double[] cell, int offset, double energy) {
        heat.setInternalEnergy(cell, offset, energy);
    }

    /** Writes a cell's electron and internal energies from its composition and two temperatures in K. */
    public void setTemperatures(double[] cell, int offset, double heavyTemperature, double electronTemperature) {
        double electronEnergy = electronEnergy(cell, offset, electronTemperature);
        double heavyEnergy = GasLaw.HEAT_CAPACITY
                * gasLaw.heavyParticles(cell, offset)
                * Require.positive("heavy temperature", heavyTemperature, "K");
        setEnergies(cell, offset, electronEnergy, heavyEnergy + electronEnergy, heavyTemperature);
    }

    /**
     * Writes those two energies from a total pressure in Pa, which exceeds the electrons', and their temperature in K.
     */
    public void setPressure(double[] cell, int offset, double pressure, double electronTemperature) {
        double electronEnergy = electronEnergy(cell, offset, electronTemperature);
        Require.inRange("pressure", pressure, Math.nextUp((GAMMA - 1) * electronEnergy), Double.MAX_VALUE, "Pa");
        double thermal = pressure / (GAMMA - 1);
        double heavyTemperature =
                (thermal - electronEnergy) / (GasLaw.HEAT_CAPACITY * gasLaw.heavyParticles(cell, offset));
        setEnergies(cell, offset, electronEnergy, thermal, heavyTemperature);
    }

    private double electronEnergy(double[] cell, int offset, double temperature) {
        gasLaw.density(cell, offset);
        Require.inRange("electron temperature", temperature, Parcel.COLDEST, Parcel.HOTTEST, "K");
        return GasLaw.HEAT_CAPACITY * gasLaw.particles(cell, offset, layout.electrons()) * temperature;
    }

    private void setEnergies(
            double[] cell, int offset, double electronEnergy, double thermalEnergy, double heavyTemperature) {
        double held =
                gasLaw.formationEnergy(cell, offset) + gasLaw.table.internalEnergy(cell, offset, heavyTemperature);
        cell[offset + layout.electronEnergy()] = electronEnergy;
        cell[offset + layout.internalEnergy()] = thermalEnergy + held;
    }

    @Override
    public String toString() {
        return "cells of " + mixture();
    }
}
