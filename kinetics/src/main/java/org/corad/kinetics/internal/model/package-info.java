/** The terms of one atom's or ion's model: collisions, radiation and elastic heat, with the model's limits. */
@NullMarked
package org.corad.kinetics.internal.model;

import org.jspecify.annotations.NullMarked;
