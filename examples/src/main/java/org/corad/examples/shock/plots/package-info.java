/** A shock's figures, and the curves that other commands draw of it. */
@NullMarked
package org.corad.examples.shock.plots;

import org.jspecify.annotations.NullMarked;
