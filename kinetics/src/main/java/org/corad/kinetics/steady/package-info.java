/** Effective ionization, recombination, cooling and line emission of a plasma whose excited levels are steady. */
@NullMarked
package org.corad.kinetics.steady;

import org.jspecify.annotations.NullMarked;
