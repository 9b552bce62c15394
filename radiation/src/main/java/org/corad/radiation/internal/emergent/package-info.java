/** The radiation that leaves a moving gas, on any wavelengths and through an instrument. */
@NullMarked
package org.corad.radiation.internal.emergent;

import org.jspecify.annotations.NullMarked;
