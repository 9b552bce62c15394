package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_MASS;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A two-temperature ideal plasma of one element's atoms, singly charged ions and electrons. Energies count from the
 * ground-state atom at rest. Immutable.
 *
 * @see Saha
 */
public final class PlasmaState implements Serializable {
    private static final long serialVersionUID = 1;

    private final Atom atom;
    private final double[] populations;
    private final double ionDensity;
    private final double electronDensity;
    private final double heavyTemperature;
    private final double electronTemperature;

    private PlasmaState(Atom atom, double[] populations, double ions, double electrons, double heavy, double electron) {
        this.atom = atom.requireNeutral();
        this.populations =
                Require.length("populations", populations, atom.levelCount()).clone();
        for (int level = 0; level < populations.length; level++) {
            if (!(populations[level] >= 0 && Double.isFinite(populations[level]))) {
                Require.nonNegative("population of level " + level, populations[level], "1/m3");
            }
        }
        ionDensity = Require.nonNegative("ion density", ions, "1/m3");
        electronDensity = Require.nonNegative("electron density", electrons, "1/m3");
        heavyTemperature = Require.positive("heavy temperature", heavy, "K");
        electronTemperature = Require.positive("electron temperature", electron, "K");
    }

    /**
     * Returns a neutral plasma, with as many electrons as ions.
     *
     * @param populations the density of each level, in 1/m³
     * @param ionDensity in 1/m³
     * @param heavyTemperature of atoms and ions, in K
     * @param electronTemperature in K
     */
    public static PlasmaState of(
            Atom atom, double[] populations, double ionDensity, double heavyTemperature, double electronTemperature) {
        return new PlasmaState(atom, populations, ionDensity, ionDensity, heavyTemperature, electronTemperature);
    }

    /** Returns this state with another electron density in 1/m³, as when other elements give electrons too. */
    public PlasmaState withElectronDensity(double density) {
        return new PlasmaState(atom, populations, ionDensity, density, heavyTemperature, electronTemperature);
    }

    /** Returns this state with the same densities and other temperatures, in K. */
    public PlasmaState withTemperatures(double heavy, double electron) {
        return new PlasmaState(atom, populations, ionDensity, electronDensity, heavy, electron);
    }

    /** Returns this state with every density multiplied by a factor, at the same temperatures. */
    public PlasmaState compressed(double factor) {
        Require.positive("compression", factor, "");
        double[] scaled = new double[populations.length];
        for (int level = 0; level < scaled.length; level++) {
            scaled[level] = factor * populations[level];
        }
        return new PlasmaState(
                atom, scaled, factor * ionDensity, factor * electronDensity, heavyTemperature, electronTemperature);
    }

    /** Returns the atom whose levels are populated. */
    public Atom atom() {
        return atom;
    }

    /** Returns one level's density in 1/m³. */
    public double population(int level) {
        return populations[Require.inRange("level index", level, 0, populations.length - 1)];
    }

    /** Returns a copy of every level's density, in 1/m³. */
    public double[] populations() {
        return populations.clone();
    }

    /** Returns the density of ions in 1/m³. */
    public double ionDensity() {
        return ionDensity;
    }

    /** Returns the density of free electrons in 1/m³. */
    public double electronDensity() {
        return electronDensity;
    }

    /** Returns the temperature of atoms and ions in K. */
    public double heavyTemperature() {
        return heavyTemperature;
    }

    /** Returns the temperature of the free electrons in K. */
    public double electronTemperature() {
        return electronTemperature;
    }

    /** Returns the density of atoms in all levels, in 1/m³. */
    public double atomDensity() {
        double sum = 0;
        for (double population : populations) {
            sum += population;
        }
        return sum;
    }

    /** Returns the density of atoms and ions together, in 1/m³. */
    public double heavyDensity() {
        return atomDensity() + ionDensity;
    }

    /** Returns the fraction of heavy particles that are ions. */
    public double ionizationDegree() {
        return ionDensity / heavyDensity();
    }

    /** Returns the fraction of all particles that are free electrons. */
    public double electronMoleFraction() {
        return electronDensity / (heavyDensity() + electronDensity);
    }

    /** Returns the mass density in kg/m³. */
    public double massDensity() {
        return heavyDensity() * atom.element().mass() + (electronDensity - ionDensity) * ELECTRON_MASS;
    }

    /** Returns the electrons' partial pressure in Pa. */
    public double electronPressure() {
        return electronDensity * BOLTZMANN * electronTemperature;
    }

    /** Returns the pressure in Pa, by Dalton's law. */
    public double pressure() {
        return heavyDensity() * BOLTZMANN * heavyTemperature + electronPressure();
    }

    /** Returns the electrons' thermal energy in J/m³. */
    public double electronEnergy() {
        return 1.5 * electronPressure();
    }

    /** Returns the energy held in excitation and ionization, in J/m³. */
    public double formationEnergy() {
        double sum = ionDensity * atom.ionizationEnergy();
        for (int level = 0; level < populations.length; level++) {
            sum += populations[level] * atom.energy(level);
        }
        return sum;
    }

    /** Returns the thermal energy of all particles plus the formation energy, in J/m³. */
    public double internalEnergy() {
        return 1.5 * pressure() + formationEnergy();
    }

    /** Returns the internal energy plus the pressure, in J/m³. */
    public double enthalpy() {
        return internalEnergy() + pressure();
    }

    /** Returns the speed of sound in m/s when neither the composition nor the heat between species has time to move. */
    public double frozenSoundSpeed() {
        return Math.sqrt(5.0 / 3 * pressure() / massDensity());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlasmaState that
                && Arrays.equals(scalars(), that.scalars())
                && Arrays.equals(populations, that.populations)
                && atom.equals(that.atom);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(scalars()) + Arrays.hashCode(populations);
    }

    private double[] scalars() {
        return new double[] {ionDensity, electronDensity, heavyTemperature, electronTemperature};
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: atoms %.6g, ions %.6g, electrons %.6g per m3, T_heavy %.6g K, T_electron %.6g K",
                atom,
                atomDensity(),
                ionDensity,
                electronDensity,
                heavyTemperature,
                electronTemperature);
    }
}
