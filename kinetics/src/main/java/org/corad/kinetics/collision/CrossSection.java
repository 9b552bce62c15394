package org.corad.kinetics.collision;

import java.io.Serializable;

/**
 * The cross-section of one process, for the {@code with} methods of {@link ElectronImpact} and {@link AtomImpact}.
 * It is sampled above the threshold only, at steps of 2% in the excess energy; give narrower resonances as a table.
 */
@FunctionalInterface
public interface CrossSection extends Serializable {
    /**
     * Returns the cross-section in m², finite and not negative, at the energy in J of an electron, or of two atoms
     * about their centre of mass.
     */
    double at(double electronEnergy);
}
