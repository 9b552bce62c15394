package org.corad.kinetics.collision;

import java.io.Serializable;

/**
 * The cross-section of one process, for {@link ElectronImpact#withExcitation} and {@link ElectronImpact#withIonization}.
 * It is sampled above the threshold only, at steps of 2% in the excess energy; give narrower resonances as a table.
 */
@FunctionalInterface
public interface CrossSection extends Serializable {
    /** Returns the cross-section in m², finite and not negative, at an electron energy in J. */
    double at(double electronEnergy);
}
