/** What is the same in every cell: cross-sections and the constants of lines, on the wavelength grid. */
@NullMarked
package org.corad.radiation.internal.table;

import org.jspecify.annotations.NullMarked;
