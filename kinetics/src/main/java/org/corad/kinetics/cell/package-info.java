/** A kinetic model in the conserved variables of a flow solver, one cell at a time. */
@NullMarked
package org.corad.kinetics.cell;

import org.jspecify.annotations.NullMarked;
