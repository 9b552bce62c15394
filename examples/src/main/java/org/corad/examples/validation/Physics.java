package org.corad.examples.validation;

import java.util.List;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.light.Continuum;
import org.corad.examples.validation.Comparison.Tolerance;
import org.corad.kinetics.collision.Collisions;
import org.corad.kinetics.collision.ElectronImpact;

/** Hydrogen of 40 shells with one choice of rates. */
record Physics(Collisions collisions, Continuum continuum) {
    static final Atom ATOM = Hydrogen.shells(40);

    /** Drawin goes with Kramers, as in the standard preset; the others go with exact Gaunt factors. */
    static List<Physics> all() {
        Continuum exact = Continuum.karzasLatter(ATOM);
        return List.of(
                new Physics(Collisions.of(ATOM, ElectronImpact.johnson()), exact),
                new Physics(Collisions.drawin(ATOM), Continuum.kramers(ATOM)),
                new Physics(Collisions.of(ATOM, ElectronImpact.vriensSmeets()), exact));
    }

    String name() {
        return collisions.electronImpact().toString();
    }

    /** The tolerance for these rates. Those of Vriens and Smeets are only reported. */
    Tolerance allowed(Tolerance johnson, Tolerance drawin) {
        ElectronImpact rates = collisions.electronImpact();
        return rates.equals(ElectronImpact.johnson())
                ? johnson
                : rates.equals(ElectronImpact.drawin()) ? drawin : Tolerance.NONE;
    }
}
