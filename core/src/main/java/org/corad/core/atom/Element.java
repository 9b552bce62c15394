package org.corad.core.atom;

import java.io.Serializable;
import org.corad.core.Constants;
import org.corad.core.internal.Require;

/**
 * What a list of levels does not say about an atom.
 *
 * @param symbol the chemical symbol, such as {@code H}
 * @param mass the mass of the atom with its electrons, in kg
 * @param ionWeight the statistical weight of the ion's ground state
 * @param outerElectrons the number of equivalent electrons in the ground state's outer subshell
 */
public record Element(String symbol, double mass, double ionWeight, int outerElectrons) implements Serializable {
    /** Hydrogen-1: a proton and an electron. */
    public static final Element HYDROGEN = new Element("H", Constants.PROTON_MASS + Constants.ELECTRON_MASS, 1, 1);

    /** Checks that the numbers are physical. */
    public Element {
        Require.inRange("atomic mass", mass, 1e-28, 1e-24, "kg");
        Require.positive("ion weight", ionWeight, "");
        Require.inRange("outer electrons", outerElectrons, 1, 14);
    }

    /** Returns the ion's mass in kg: the atom's less one electron, so that ionization conserves mass. */
    public double ionMass() {
        return mass - Constants.ELECTRON_MASS;
    }

    /** Returns the reduced mass of an electron and the ion, in kg. */
    public double reducedMass() {
        return Constants.ELECTRON_MASS * ionMass() / mass;
    }

    /** Returns whether this is hydrogen or one of its isotopes. */
    public boolean isHydrogen() {
        return symbol.equals("H") || symbol.equals("D") || symbol.equals("T");
    }
}
