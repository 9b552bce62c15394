/** Collisions with electrons, atoms and protons: cross-sections, rate coefficients and elastic exchange of heat. */
@NullMarked
package org.corad.kinetics.collision;

import org.jspecify.annotations.NullMarked;
