package org.corad.examples.cookbook;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.collision.Collisions;

/** One electron-impact rate coefficient. */
public final class RateCoefficient {
    private RateCoefficient() {}

    public static double excitation() {
        Atom hydrogen = Hydrogen.shells(40);
        Collisions collisions = Collisions.drawin(hydrogen);
        double coefficient = collisions.excitation(0, 1, 10_000); // shell 1 to 2 at 10,000 K, in m³/s
        return coefficient;
    }
}
