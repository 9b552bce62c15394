package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;

/** Atoms that neither excite nor ionize. */
enum NoAtomImpact implements AtomImpact {
    INSTANCE;

    @Override
    public double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature) {
        return 0;
    }

    @Override
    public double scaledIonization(Atom target, Element striker, int level, double heavyTemperature) {
        return 0;
    }

    @Override
    public String toString() {
        return "none";
    }
}
