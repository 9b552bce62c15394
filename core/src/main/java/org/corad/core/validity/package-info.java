/** Warnings that a result stands outside the physics, and the limits at which they are given. */
@NullMarked
package org.corad.core.validity;

import org.jspecify.annotations.NullMarked;
