package org.corad.kinetics.collision;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;

/** A choice of rates in which some processes come from a user's cross-sections. */
record AmendedRates(ElectronImpact base, Map<Step, MaxwellAverage> own, int highestLevel) implements ElectronImpact {
    private static final int ION = -1;

    record Step(int from, int to) implements Serializable {}

    static AmendedRates of(ElectronImpact rates) {
        return rates instanceof AmendedRates amended ? amended : new AmendedRates(rates, Map.of(), 0);
    }

    AmendedRates with(int lower, int upper, MaxwellAverage average) {
        Require.inRange("upper level", upper, 1, Integer.MAX_VALUE);
        return with(new Step(Require.inRange("lower level", lower, 0, upper - 1), upper), average);
    }

    AmendedRates with(int level, MaxwellAverage average) {
        return with(new Step(Require.inRange("level index", level, 0, Integer.MAX_VALUE), ION), average);
    }

    private AmendedRates with(Step step, MaxwellAverage average) {
        Map<Step, MaxwellAverage> all = new HashMap<>(own);
        all.put(step, average);
        return new AmendedRates(base, all, Math.max(highestLevel, Math.max(step.from, step.to)));
    }

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        checkFits(atom);
        MaxwellAverage average = own.get(new Step(lower, upper));
        return average == null
                ? base.scaledExcitation(atom, lower, upper, electronTemperature)
                : average.scaledRate(atom.energy(upper) - atom.energy(lower), electronTemperature);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        checkFits(atom);
        MaxwellAverage average = own.get(new Step(level, ION));
        return average == null
                ? base.scaledIonization(atom, level, electronTemperature)
                : average.scaledRate(atom.bindingEnergy(level), electronTemperature);
    }

    @Override
    public String toString() {
        return base + " (with " + own.size() + " of the user's own)";
    }

    private void checkFits(Atom atom) {
        Require.inRange("level index of a user's cross-section", highestLevel, 0, atom.levelCount() - 1);
    }
}
