package org.corad.kinetics.collision;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.corad.core.internal.Require;

/**
 * The factor by which each family of rates may be too high or too low. The defaults are how far published data lie from
 * the chosen rates; the manual's page on uncertainty gives their sources. Immutable.
 */
public final class RateUncertainty implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<RateFamily, Double> factors;

    private RateUncertainty(Map<RateFamily, Double> factors) {
        this.factors = factors;
    }

    /** Returns the uncertainty of a choice of rates. */
    public static RateUncertainty of(Collisions collisions) {
        return new RateUncertainty(Map.of(
                RateFamily.EXCITATION, excitation(collisions),
                RateFamily.IONIZATION, 2.0,
                RateFamily.ATOM_IMPACT, collisions.atomImpact().equals(AtomImpact.glassLiu()) ? 1.2 : 10,
                RateFamily.ELASTIC, 1.2,
                RateFamily.L_MIXING, 2.0,
                RateFamily.DISSOCIATION, 1.8));
    }

    /** For hydrogen, the furthest that the effective ionization is from AMJUEL's between 1 and 5 eV. */
    private static double excitation(Collisions collisions) {
        ElectronImpact rates = collisions.electronImpact();
        if (!collisions.atom().element().isHydrogen()) {
            return 4;
        }
        if (rates.equals(ElectronImpact.johnson()) || rates.equals(ElectronImpact.johnsonByOrbital())) {
            return 1.6;
        }
        return rates.equals(ElectronImpact.vriensSmeets()) ? 3 : 7.7;
    }

    /** Returns this uncertainty with another factor for one family, from 1 (exact) to 1e6. */
    public RateUncertainty with(RateFamily family, double factor) {
        Map<RateFamily, Double> changed = new HashMap<>(factors);
        changed.put(family, Require.inRange("the uncertainty factor of " + family, factor, 1, 1e6, ""));
        return new RateUncertainty(changed);
    }

    /** Returns a family's factor, which is at least 1. */
    public double factor(RateFamily family) {
        return Objects.requireNonNull(factors.get(family));
    }
}
