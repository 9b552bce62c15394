/** The {@code compare} command: its measures of error and its plots. */
@NullMarked
package org.corad.examples.compare;

import org.jspecify.annotations.NullMarked;
