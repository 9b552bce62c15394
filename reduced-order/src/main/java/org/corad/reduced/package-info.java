/** Maximum-entropy groups of levels, which stand in for the state-to-state model at a fraction of its cost. */
@NullMarked
package org.corad.reduced;

import org.jspecify.annotations.NullMarked;
