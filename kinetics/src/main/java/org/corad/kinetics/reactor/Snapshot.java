package org.corad.kinetics.reactor;

import java.io.Serializable;
import org.corad.core.thermo.PlasmaState;

/**
 * A reactor's contents at one moment.
 *
 * @param time the time since the start, in s
 * @param plasma the plasma, with every level's population
 */
public record Snapshot(double time, PlasmaState plasma) implements Serializable {}
