/** The populations of a static slab out of equilibrium, by accelerated Λ iteration. */
@NullMarked
package org.corad.radiation.slab;

import org.jspecify.annotations.NullMarked;
