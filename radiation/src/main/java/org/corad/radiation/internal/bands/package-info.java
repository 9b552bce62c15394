/** The preconditioner of slabs and flows: the thickest transitions, whose transfer is taken as diffusion in a few bands. */
@NullMarked
package org.corad.radiation.internal.bands;

import org.jspecify.annotations.NullMarked;
