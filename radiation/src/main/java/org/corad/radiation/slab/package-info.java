/** The populations of a slab out of equilibrium, in a given atmosphere. */
@NullMarked
package org.corad.radiation.slab;

import org.jspecify.annotations.NullMarked;
