/** An unsteady flow solver that embeds CoRad through its public cell API, and its test against a steady shock. */
@NullMarked
package org.corad.examples.piston;

import org.jspecify.annotations.NullMarked;
