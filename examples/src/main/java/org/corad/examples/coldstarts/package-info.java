/** The {@code cold-starts} command, which tries the shock solver on random cases. */
@NullMarked
package org.corad.examples.coldstarts;

import org.jspecify.annotations.NullMarked;
