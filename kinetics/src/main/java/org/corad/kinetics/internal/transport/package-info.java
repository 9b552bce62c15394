/** Collision integrals, and the transport coefficients of Chapman and Enskog that follow from them. */
@NullMarked
package org.corad.kinetics.internal.transport;

import org.jspecify.annotations.NullMarked;
