/** The gas's equations, solved cell by cell in a given radiation field. */
@NullMarked
package org.corad.shock.internal.flow;

import org.jspecify.annotations.NullMarked;
