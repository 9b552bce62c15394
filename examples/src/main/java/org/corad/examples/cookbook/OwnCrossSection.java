package org.corad.examples.cookbook;

import static org.corad.core.Constants.ELECTRON_VOLT;

import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;

/** Johnson's rates, with two processes replaced by a table and by a function. */
public final class OwnCrossSection {
    private OwnCrossSection() {}

    /** The table has four points of Shah, Elliott and Gilbody, J. Phys. B 20, 3501 (1987). */
    public static Collisions collisions() {
        double[] energies = {15 * ELECTRON_VOLT, 22 * ELECTRON_VOLT, 63 * ELECTRON_VOLT, 84 * ELECTRON_VOLT};
        double[] crossSections = {7.62e-22, 3.61e-21, 6.11e-21, 5.78e-21}; // m²
        ElectronImpact rates = ElectronImpact.johnson()
                .withIonization(0, energies, crossSections)
                .withExcitation(0, 1, energy -> 3e-21 * Math.sqrt(10.2 * ELECTRON_VOLT / energy));
        return Collisions.of(Hydrogen.shells(40), rates);
    }
}
