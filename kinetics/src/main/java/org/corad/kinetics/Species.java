package org.corad.kinetics;

import java.io.Serializable;

/**
 * A class of atoms, or of ions of one charge, whose density a {@link KineticModel} carries.
 *
 * @param name a name for people
 * @param energy the excitation energy that each of these atoms holds, in J
 */
public record Species(String name, double energy) implements Serializable {}
