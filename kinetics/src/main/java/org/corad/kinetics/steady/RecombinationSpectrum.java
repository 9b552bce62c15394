package org.corad.kinetics.steady;

import java.io.Serializable;

/**
 * The cascade that follows recombination, as nebular tables give it.
 *
 * @param recombination the coefficient of recombinations that reach the ground state, in m³/s
 * @param emission the populations and light per ion
 */
public record RecombinationSpectrum(double recombination, Emission emission) implements Serializable {}
