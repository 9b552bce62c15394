package org.corad.kinetics.collision;

import org.corad.core.atom.Atom;
import org.corad.core.internal.Require;

/** The rates of {@link ElectronImpact#semiEmpirical}. */
enum SemiEmpirical implements ElectronImpact {
    INSTANCE;

    /** The de-excitation coefficient times g_upper √T over the collision strength, in m³ √K/s. */
    private static final double RATE_PER_STRENGTH = 8.629e-12;

    /** Fitted to six transitions among hydrogen's first three shells at 1 eV: Anderson et al., J. Phys. B 33, 1255. */
    private static final double STRENGTH = 0.26;

    private static final double GROWTH = 4.5;

    @Override
    public double scaledExcitation(Atom atom, int lower, int upper, double electronTemperature) {
        Reversibility.requirePair(atom, lower, upper);
        if (Drawin.strengthPerEnergy(atom, lower, upper) > 0) {
            return Drawin.INSTANCE.scaledExcitation(atom, lower, upper, electronTemperature);
        }
        double from = atom.effectiveShell(lower);
        double to = atom.effectiveShell(upper);
        double perWeight =
                STRENGTH * atom.weight(upper) / atom.element().ionWeight() * Math.pow(from, GROWTH) / (to * to * to);
        return RATE_PER_STRENGTH
                * perWeight
                / Math.sqrt(Require.positive("electron temperature", electronTemperature, "K"));
    }

    @Override
    public double scaledIonization(Atom atom, int level, double electronTemperature) {
        return Drawin.INSTANCE.scaledIonization(atom, level, electronTemperature);
    }

    @Override
    public String toString() {
        return "semi-empirical";
    }
}
