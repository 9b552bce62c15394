/** Atoms as levels and lines, and the hydrogen atom computed from theory. */
@NullMarked
package org.corad.core.atom;

import org.jspecify.annotations.NullMarked;
