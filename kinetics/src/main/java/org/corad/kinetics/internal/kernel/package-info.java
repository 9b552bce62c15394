/** The hot loops of the state-to-state model, each on plain loops and on the Vector API with the same bits. */
@NullMarked
package org.corad.kinetics.internal.kernel;

import org.jspecify.annotations.NullMarked;
