/** The steady radiative shock: start with {@link org.corad.shock.ShockCase} and {@link org.corad.shock.ShockSolver}. */
@NullMarked
package org.corad.shock;

import org.jspecify.annotations.NullMarked;
