/** Several elements and H2 as one gas: their species in one array, their sources and their equilibrium. */
@NullMarked
package org.corad.kinetics.internal.mixture;

import org.jspecify.annotations.NullMarked;
