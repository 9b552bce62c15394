/** The wavelength grid: which lines it holds, their windows, and the panels between edges. */
@NullMarked
package org.corad.radiation.internal.grid;

import org.jspecify.annotations.NullMarked;
