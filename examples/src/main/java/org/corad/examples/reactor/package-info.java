/** The {@code reactor} command: the history of a uniform parcel of gas, and its sensitivity to each process. */
@NullMarked
package org.corad.examples.reactor;

import org.jspecify.annotations.NullMarked;
