/** The formal solution of the transfer equation for many wavelengths at once, on vectors and threads. */
@NullMarked
package org.corad.radiation.internal.kernel;

import org.jspecify.annotations.NullMarked;
