/** Reduced spectra: what their nodes must reproduce, what they were trained for, and their files. */
@NullMarked
package org.corad.radiation.internal.reduction;

import org.jspecify.annotations.NullMarked;
