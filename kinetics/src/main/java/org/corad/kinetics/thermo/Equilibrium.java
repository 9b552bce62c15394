package org.corad.kinetics.thermo;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.atom.Hydrogen;
import org.corad.core.internal.Require;
import org.corad.core.internal.Warnings;
import org.corad.core.thermo.PlasmaState;
import org.corad.core.validity.Warning;
import org.corad.kinetics.KineticModel;
import org.corad.kinetics.Mixture;
import org.corad.kinetics.StateToState;
import org.corad.kinetics.internal.mixture.EquilibriumResponse;
import org.corad.kinetics.internal.transport.ReactiveConduction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A gas in chemical and thermal equilibrium, and its properties if it stays so. Immutable.
 *
 * <p>It has every level of the mixture's atoms. Dense, hot gas cannot hold the high ones, which
 * {@link #withShellsThatFit} takes off.
 */
public final class Equilibrium implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double COLDEST = 10;
    private static final double HOTTEST = 1e9;

    private static final Map<Integer, KineticModel> HYDROGEN_BY_SHELLS = new ConcurrentHashMap<>();

    private final Mixture mixture;
    private final PlasmaState plasma;

    private Equilibrium(Mixture mixture, PlasmaState plasma) {
        this.mixture = mixture;
        this.plasma = plasma;
    }

    /** Returns the equilibrium at a pressure in Pa and a temperature in K. */
    public static Equilibrium atPressure(Mixture mixture, double pressure, double temperature) {
        return new Equilibrium(mixture, mixture.equilibriumAtPressure(pressure, temperature));
    }

    /** Returns the equilibrium at a mass density in kg/m³ and a temperature in K. */
    public static Equilibrium atDensity(Mixture mixture, double massDensity, double temperature) {
        return new Equilibrium(mixture, mixture.equilibriumAtDensity(massDensity, temperature));
    }

    /**
     * Returns the equilibrium at a mass density in kg/m³ and an internal energy in J/kg.
     *
     * @throws IllegalArgumentException if no temperature from 10 K to 1e9 K gives that energy
     */
    public static Equilibrium atEnergy(Mixture mixture, double massDensity, double energy) {
        DoubleUnaryOperator energyAt =
                temperature -> atDensity(mixture, massDensity, temperature).internalEnergy();
        Require.inRange(
                "internal energy", energy, energyAt.applyAsDouble(COLDEST), energyAt.applyAsDouble(HOTTEST), "J/kg");
        double logTemperature = root(
                x -> Math.log(energyAt.applyAsDouble(Math.exp(x)) / energy),
                Math.log(COLDEST) - 1e-9,
                Math.log(HOTTEST) + 1e-9);
        return atDensity(mixture, massDensity, Math.exp(logTemperature));
    }

    /**
     * Returns the equilibrium far behind a shock that loses no radiation. Its speed in the shock's frame is the given one
     * times the ratio of the two densities.
     *
     * @param speed at which this gas meets the shock, in m/s, above {@link #soundSpeed}
     */
    public Equilibrium behindShock(double speed) {
        Require.inRange("speed of a shock", speed, soundSpeed() * (1 + 1e-4), 3e6, "m/s");
        double density = plasma.massDensity();
        double pressure = plasma.pressure();
        // For a ratio v of volumes, Rayleigh's line gives the pressure and Hugoniot's relation the energy.
        DoubleUnaryOperator pressureAt = v -> pressure + density * speed * speed * (1 - v);
        DoubleFunction<Equilibrium> behind = v -> atEnergy(
                mixture,
                density / v,
                internalEnergy() + (pressure + pressureAt.applyAsDouble(v)) * (1 - v) / (2 * density));
        return behind.apply(root(
                v -> (behind.apply(v).plasma.pressure() / pressureAt.applyAsDouble(v) - 1) / (1 - v), 1e-3, 1 - 1e-5));
    }

    /**
     * Returns the equilibrium at this pressure and temperature in which hydrogen ends at the {@link PlasmaState#highestShell}
     * that the gas can hold. That is this one if its atom ends lower, or its main element is another.
     */
    public Equilibrium withShellsThatFit() {
        Atom atom = plasma.atom();
        int room =
                atom.element().equals(Element.HYDROGEN) ? withShells(1).plasma.highestShell() : Integer.MAX_VALUE;
        return room < atom.shell(atom.levelCount() - 1) ? withShells(room) : this;
    }

    private Equilibrium withShells(int count) {
        KineticModel hydrogen =
                HYDROGEN_BY_SHELLS.computeIfAbsent(count, shells -> StateToState.of(Hydrogen.shells(shells)));
        return atPressure(mixture.withMain(hydrogen), plasma.pressure(), temperature());
    }

    /** Returns the ways in which this gas, or its transport, stands outside the physics. */
    public List<Warning> warnings() {
        return new Warnings()
                .plasma(plasma)
                .molecules(plasma, "let them form with --composition H2:1 or Mixture.withMolecules")
                .addAll(Transport.warnings(plasma))
                .toList();
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(500, function, low, high);
    }

    /** Returns the gas, with every species and level. */
    public PlasmaState plasma() {
        return plasma;
    }

    /** Returns the temperature in K. */
    public double temperature() {
        return plasma.heavyTemperature();
    }

    /** Returns the internal energy in J/kg. */
    public double internalEnergy() {
        return plasma.internalEnergy() / plasma.massDensity();
    }

    /** Returns the enthalpy in J/kg. */
    public double enthalpy() {
        return plasma.enthalpy() / plasma.massDensity();
    }

    /** Returns the entropy in J/(kg K). */
    public double entropy() {
        return plasma.entropy() / plasma.massDensity();
    }

    /** Returns c_v in J/(kg K), with the heat of reactions. */
    public double heatCapacityAtConstantVolume() {
        return new EquilibriumResponse(plasma).heatCapacity() / plasma.massDensity();
    }

    /** Returns c_p in J/(kg K), with the heat of reactions. */
    public double heatCapacityAtConstantPressure() {
        var response = new EquilibriumResponse(plasma);
        double byHeat = response.pressureChange(1, 0);
        return (response.heatCapacity() + byHeat * byHeat / (temperature() * response.pressureChange(0, 1)))
                / plasma.massDensity();
    }

    /** Returns the speed in m/s of sound so slow that the gas stays in equilibrium. */
    public double soundSpeed() {
        double isothermal = new EquilibriumResponse(plasma).pressureChange(0, 1) / plasma.massDensity();
        return Math.sqrt(isothermal * heatCapacityAtConstantPressure() / heatCapacityAtConstantVolume());
    }

    /**
     * Returns the whole thermal conductivity in W/(m K): that of {@link Transport}, that of the atoms' excitation, and the
     * reactive one of Butler and Brokaw, with no element flowing as a whole.
     */
    public double thermalConductivity() {
        Transport frozen = Transport.of(plasma);
        return frozen.heavyConductivity() + frozen.electronConductivity() + ReactiveConduction.conductivity(plasma);
    }

    @Override
    public String toString() {
        return "equilibrium of " + plasma;
    }
}
