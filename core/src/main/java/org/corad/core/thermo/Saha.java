package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.Ionization;
import org.corad.core.internal.Require;

/** Saha-Boltzmann equilibrium of an ideal plasma, with the partition function summed over the atom's own levels. */
public final class Saha {
    private Saha() {}

    /** Returns the equilibrium state at a total pressure in Pa and a temperature in K. */
    public static PlasmaState atPressure(Atom atom, double pressure, double temperature) {
        Require.positive("pressure", pressure, "Pa");
        double particles = pressure / (BOLTZMANN * Require.positive("temperature", temperature, "K"));
        double root = rootOfConstant(atom, temperature);
        double rootOfAtoms = particles / (root + Math.sqrt(root * root + particles));
        return boltzmann(atom, rootOfAtoms * rootOfAtoms, rootOfAtoms * root, temperature);
    }

    /** Returns the equilibrium state at a density of atoms plus ions in 1/m³ and a temperature in K. */
    public static PlasmaState atHeavyDensity(Atom atom, double density, double temperature) {
        Require.positive("heavy-particle density", density, "1/m3");
        double root = rootOfConstant(atom, temperature);
        double rootOfAtoms = 2 * density / (root + Math.sqrt(root * root + 4 * density));
        return boltzmann(atom, rootOfAtoms * rootOfAtoms, rootOfAtoms * root, temperature);
    }

    /** Returns the equilibrium state at a mass density in kg/m³ and a temperature in K. */
    public static PlasmaState atMassDensity(Atom atom, double density, double temperature) {
        Require.positive("mass density", density, "kg/m3");
        return atHeavyDensity(atom, density / atom.element().mass(), temperature);
    }

    /** Returns the sum of {@code g exp(-E/kT)} over the levels, at a temperature in K. */
    public static double partitionFunction(Atom atom, double temperature) {
        double beta = 1 / (BOLTZMANN * Require.positive("temperature", temperature, "K"));
        double sum = 0;
        for (int level = 0; level < atom.levelCount(); level++) {
            sum += atom.weight(level) * Math.exp(-beta * atom.energy(level));
        }
        return sum;
    }

    /**
     * Returns the volume V in m³ for which equilibrium reads {@code n_level = n_e n_ion g_level V exp(binding/kT)}, at
     * a temperature in K. Every reverse rate in CoRad uses it. It holds the reduced mass of electron and ion, which
     * for hydrogen makes it 0.08% larger than the textbook form.
     */
    public static double volume(Element element, double temperature) {
        return Ionization.volume(element, temperature);
    }

    /** The square root of n_e n_ion / n_atoms, which underflows at half the temperature that the ratio does. */
    private static double rootOfConstant(Atom atom, double temperature) {
        double volume = volume(atom.element(), temperature) * partitionFunction(atom, temperature);
        return Math.exp(-atom.ionizationEnergy() / (2 * BOLTZMANN * temperature)) / Math.sqrt(volume);
    }

    private static PlasmaState boltzmann(Atom atom, double atoms, double ions, double temperature) {
        double perWeight = atoms / partitionFunction(atom, temperature);
        double[] populations = new double[atom.levelCount()];
        for (int level = 0; level < populations.length; level++) {
            populations[level] =
                    perWeight * atom.weight(level) * Math.exp(-atom.energy(level) / (BOLTZMANN * temperature));
        }
        return PlasmaState.of(atom, populations, ions, temperature, temperature);
    }
}
