/** Radiative transfer on the flow's cells, and how it responds to small changes in the gas. */
@NullMarked
package org.corad.shock.internal.radiation;

import org.jspecify.annotations.NullMarked;
