/** A gas in equilibrium, with its derivatives and its shock jump, and the transport coefficients of any plasma. */
@NullMarked
package org.corad.kinetics.thermo;

import org.jspecify.annotations.NullMarked;
