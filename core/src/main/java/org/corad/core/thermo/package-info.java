/** Two-temperature thermodynamics and Saha-Boltzmann equilibrium. */
@NullMarked
package org.corad.core.thermo;

import org.jspecify.annotations.NullMarked;
