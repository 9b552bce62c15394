/** Light in a gas: which lines and continua radiate, on what wavelengths, and the rates that follow. */
@NullMarked
package org.corad.radiation;

import org.jspecify.annotations.NullMarked;
