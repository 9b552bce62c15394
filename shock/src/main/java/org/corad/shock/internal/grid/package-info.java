/** The cells that flow and radiation share, and interpolation between them. */
@NullMarked
package org.corad.shock.internal.grid;

import org.jspecify.annotations.NullMarked;
