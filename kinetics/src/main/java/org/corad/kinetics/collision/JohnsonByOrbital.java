package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;

/** The rates of {@link ElectronImpact#johnsonByOrbital}. */
enum JohnsonByOrbital implements ElectronImpact {
    INSTANCE;

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        double byWeight = Johnson.INSTANCE.scaledExcitation(atom, lower, upper, electronTemperature);
        if (ShellRates.withinOneShell(atom, lower, upper)) {
            double mixing =
                    OrbitalMixing.scaledRate(atom, lower, upper, atom.element().reducedMass(), electronTemperature);
            return mixing > 0 ? mixing : byWeight;
        }
        int orbital = atom.levels().get(upper).orbital();
        if (orbital == Level.UNRESOLVED) {
            return byWeight;
        }
        int n = atom.shell(upper);
        double sum = 0;
        for (int l = 0; l < n; l++) {
            sum += Math.sqrt(2 * l + 1);
        }
        return byWeight * n * n / (Math.sqrt(2 * orbital + 1) * sum);
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        return Johnson.INSTANCE.scaledIonization(atom, level, electronTemperature);
    }

    @Override
    public String toString() {
        return "Johnson by orbital";
    }
}
