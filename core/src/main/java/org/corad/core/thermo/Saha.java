package org.corad.core.thermo;

import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.PLANCK;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;
import org.corad.core.internal.ChemicalEquilibrium;
import org.corad.core.internal.Require;

/** Saha-Boltzmann equilibrium of an ideal plasma, with the partition function summed over the atom's own levels. */
public final class Saha {
    private Saha() {}

    /** Returns the equilibrium state at a total pressure in Pa and a temperature in K. */
    public static PlasmaState atPressure(Atom atom, double pressure, double temperature) {
        return ChemicalEquilibrium.of(atom, temperature).atPressure(pressure);
    }

    /** Returns the equilibrium state at a density of atoms plus ions in 1/m³ and a temperature in K. */
    public static PlasmaState atHeavyDensity(Atom atom, double density, double temperature) {
        Require.positive("heavy-particle density", density, "1/m3");
        return ChemicalEquilibrium.of(atom, temperature).atNucleusDensity(density);
    }

    /** Returns the equilibrium state at a mass density in kg/m³ and a temperature in K. */
    public static PlasmaState atMassDensity(Atom atom, double density, double temperature) {
        return ChemicalEquilibrium.of(atom, temperature).atMassDensity(density);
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
        Require.positive("temperature", temperature, "K");
        double squaredLength = PLANCK * PLANCK / (2 * Math.PI * element.reducedMass() * BOLTZMANN * temperature);
        return squaredLength * Math.sqrt(squaredLength) / (2 * element.ionWeight());
    }
}
