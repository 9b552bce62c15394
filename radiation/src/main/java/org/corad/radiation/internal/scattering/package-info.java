/** Emission that depends on the radiation itself: partial redistribution in lines, and scattering in the continuum. */
@NullMarked
package org.corad.radiation.internal.scattering;

import org.jspecify.annotations.NullMarked;
