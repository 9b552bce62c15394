/** Steady states: the populations at which all rates balance. */
@NullMarked
package org.corad.kinetics.internal.balance;

import org.jspecify.annotations.NullMarked;
