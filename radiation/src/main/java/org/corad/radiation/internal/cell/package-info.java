/** The opacity and emissivity of one cell of gas, and the rates that follow from its radiation. */
@NullMarked
package org.corad.radiation.internal.cell;

import org.jspecify.annotations.NullMarked;
