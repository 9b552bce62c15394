/** Figures of one or more panels, written as PNG. */
@NullMarked
package org.corad.examples.plot;

import org.jspecify.annotations.NullMarked;
