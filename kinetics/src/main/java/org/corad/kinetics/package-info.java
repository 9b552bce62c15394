/** The collisional-radiative model and the interface that every form of it implements. */
@NullMarked
package org.corad.kinetics;

import org.jspecify.annotations.NullMarked;
