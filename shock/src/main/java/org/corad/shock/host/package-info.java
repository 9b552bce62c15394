/** Radiation for a flow solver that does the transfer itself. Start with {@link org.corad.shock.host.RadiatingGas}. */
@NullMarked
package org.corad.shock.host;

import org.jspecify.annotations.NullMarked;
