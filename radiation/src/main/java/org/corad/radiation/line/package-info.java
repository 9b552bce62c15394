/** The shapes and widths of spectral lines. */
@NullMarked
package org.corad.radiation.line;

import org.jspecify.annotations.NullMarked;
