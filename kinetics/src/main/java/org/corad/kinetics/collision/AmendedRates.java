package org.corad.kinetics.collision;

import java.util.function.UnaryOperator;
import org.corad.core.atom.Atom;

/** A choice of rates in which some processes come from a user's cross-sections. */
record AmendedRates(ElectronImpact base, OwnCrossSections own) implements ElectronImpact {
    static AmendedRates of(ElectronImpact rates, UnaryOperator<OwnCrossSections> change) {
        return rates instanceof AmendedRates amended
                ? new AmendedRates(amended.base, change.apply(amended.own))
                : new AmendedRates(rates, change.apply(OwnCrossSections.NONE));
    }

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        MaxwellAverage average = own.excitation(atom, lower, upper);
        return average == null
                ? base.scaledExcitation(atom, lower, upper, electronTemperature)
                : average.scaledRate(atom.energy(upper) - atom.energy(lower), electronTemperature);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        MaxwellAverage average = own.ionization(atom, level);
        return average == null
                ? base.scaledIonization(atom, level, electronTemperature)
                : average.scaledRate(atom.bindingEnergy(level), electronTemperature);
    }

    @Override
    public String toString() {
        return base + " (with " + own.steps().size() + " of the user's own)";
    }
}
