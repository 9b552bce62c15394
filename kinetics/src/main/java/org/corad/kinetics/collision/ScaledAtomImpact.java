package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;

/** A choice of rates times a factor, and times those of a scaling. */
record ScaledAtomImpact(AtomImpact base, double factor, RateScaling scaling) implements AtomImpact {
    @Override
    public double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature) {
        return factor
                * scaling.factor(true, lower, upper)
                * base.scaledExcitation(target, striker, lower, upper, heavyTemperature);
    }

    @Override
    public double scaledIonization(Atom target, Element striker, int level, double heavyTemperature) {
        return factor
                * scaling.factor(true, level, Transition.ION)
                * base.scaledIonization(target, striker, level, heavyTemperature);
    }

    @Override
    public String toString() {
        return base + " times " + factor * scaling.factor(RateFamily.ATOM_IMPACT);
    }
}
