/** Grouped sources by direct sums over the levels: the reference that the tables meet. */
@NullMarked
package org.corad.reduced.internal.direct;

import org.jspecify.annotations.NullMarked;
