/** A closed parcel of gas in time: its equations, and the stiff step of a flow solver's cell. */
@NullMarked
package org.corad.kinetics.internal.parcel;

import org.jspecify.annotations.NullMarked;
