package org.corad.kinetics.collision;

import static org.corad.core.Constants.BOLTZMANN;

import java.util.function.UnaryOperator;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Element;

/** A choice of rates in which some processes of one striking element, known by its symbol, are a user's own. */
record AmendedAtomImpact(AtomImpact base, String symbol, OwnCrossSections own) implements AtomImpact {
    static AmendedAtomImpact of(AtomImpact rates, Element striker, UnaryOperator<OwnCrossSections> change) {
        return rates instanceof AmendedAtomImpact amended && amended.symbol.equals(striker.symbol())
                ? new AmendedAtomImpact(amended.base, amended.symbol, change.apply(amended.own))
                : new AmendedAtomImpact(rates, striker.symbol(), change.apply(OwnCrossSections.NONE));
    }

    @Override
    public double scaledExcitation(Atom target, Element striker, int lower, int upper, double heavyTemperature) {
        MaxwellAverage average = symbol.equals(striker.symbol()) ? own.excitation(target, lower, upper) : null;
        return average == null
                ? base.scaledExcitation(target, striker, lower, upper, heavyTemperature)
                : AtomCollisions.meanSpeed(target.element(), striker, heavyTemperature)
                        * average.integral(target.energy(upper) - target.energy(lower), BOLTZMANN * heavyTemperature);
    }

    @Override
    public double scaledIonization(Atom target, Element striker, int level, double heavyTemperature) {
        MaxwellAverage average = symbol.equals(striker.symbol()) ? own.ionization(target, level) : null;
        return average == null
                ? base.scaledIonization(target, striker, level, heavyTemperature)
                : AtomCollisions.meanSpeed(target.element(), striker, heavyTemperature)
                        * average.integral(target.bindingEnergy(level), BOLTZMANN * heavyTemperature);
    }

    @Override
    public String toString() {
        return base + " (with " + own.steps().size() + " of the user's own by " + symbol + ")";
    }
}
