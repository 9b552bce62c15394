/** The command that tabulates and plots a gas in equilibrium, with its transport coefficients. */
@NullMarked
package org.corad.examples.equilibrium;

import org.jspecify.annotations.NullMarked;
