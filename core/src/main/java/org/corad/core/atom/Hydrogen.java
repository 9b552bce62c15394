package org.corad.core.atom;

import org.corad.core.Constants;
import org.corad.core.internal.Require;

/** The hydrogen atom, with energies and oscillator strengths computed from theory. */
public final class Hydrogen {
    /** The ground state's ionization energy in J: 13.598434600 eV, the limit in NIST's list of H I levels. */
    public static final double IONIZATION_ENERGY = 10_967_877.174307 * Constants.HC;

    /** The largest number of shells. */
    public static final int MAX_SHELLS = 200;

    private Hydrogen() {}

    /**
     * Returns hydrogen as whole shells with every line between them. Shell n is level n - 1, with weight 2n² and
     * energy {@code IONIZATION_ENERGY (1 - 1/n²)}.
     *
     * @param count the number of shells, from 1 to {@link #MAX_SHELLS}
     */
    public static Atom shells(int count) {
        return shells(Element.HYDROGEN, 0, IONIZATION_ENERGY, count);
    }

    /** Any atom or ion with one electron. Its oscillator strengths do not depend on the charge. */
    static Atom shells(Element element, int charge, double ionizationEnergy, int count) {
        Require.inRange("number of shells", count, 1, MAX_SHELLS);
        String name = element.symbol() + "+".repeat(charge) + ", " + count + " shells";
        Atom.Builder atom = Atom.builder(name, element, ionizationEnergy).charge(charge);
        for (int n = 1; n <= count; n++) {
            double energy = ionizationEnergy * (1 - 1.0 / (n * n));
            atom.level(new Level(Integer.toString(n), energy, 2.0 * n * n, n, Level.UNRESOLVED));
            for (int p = 1; p < n; p++) {
                atom.dipoleLine(p - 1, n - 1, oscillatorStrength(p, n));
            }
        }
        return atom.build();
    }

    /**
     * Returns the 94 states of Munafò, Mansour and Panesi (2017): every l and j up to shell 6, the s, p and d states of
     * shells 7 to 12, and whole shells from 13 to 40.
     *
     * <p>Energies are Dirac's with recoil and the Lamb shift. Every electric dipole line is there, also within a shell,
     * and so is the two-photon decay of 2s.
     */
    public static Atom fineStructure() {
        return FineStructure.ATOM;
    }

    /**
     * Returns hydrogen with every orbital l of its lower shells, as a nebula's cascade needs, and whole shells above
     * them. An orbital has the mean energy of its fine structure, and the lines are as in {@link #fineStructure}.
     *
     * @param lastResolved the last shell that is resolved, from 1 to 60; up to it there are n(n+1)/2 levels
     * @param shells the number of all shells, from {@code lastResolved} to {@link #MAX_SHELLS}
     */
    public static Atom orbitals(int lastResolved, int shells) {
        Require.inRange("last shell with orbitals", lastResolved, 1, 60);
        return FineStructure.orbitals(
                lastResolved, Require.inRange("number of shells", shells, lastResolved, MAX_SHELLS));
    }

    /** Returns the exact absorption oscillator strength between two shells, numbered from 1 to {@link #MAX_SHELLS}. */
    public static double oscillatorStrength(int lowerShell, int upperShell) {
        Require.inRange("upper shell", upperShell, 2, MAX_SHELLS);
        Require.inRange("lower shell", lowerShell, 1, upperShell - 1);
        return new DipoleIntegrals(lowerShell, upperShell).shellStrength();
    }
}
