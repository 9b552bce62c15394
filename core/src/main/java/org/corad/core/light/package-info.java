/** What light does to a gas: the rates that pass between radiative transfer and kinetics. */
@NullMarked
package org.corad.core.light;

import org.jspecify.annotations.NullMarked;
