/** A variable-order BDF integrator for stiff ordinary differential equations. */
@NullMarked
package org.corad.core.ode;

import org.jspecify.annotations.NullMarked;
