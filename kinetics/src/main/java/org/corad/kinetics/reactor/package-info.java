/** The history of a closed, uniform parcel of plasma. */
@NullMarked
package org.corad.kinetics.reactor;

import org.jspecify.annotations.NullMarked;
