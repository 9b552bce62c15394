/** Quadrature rules and special functions. */
@NullMarked
package org.corad.radiation.internal.numerics;

import org.jspecify.annotations.NullMarked;
