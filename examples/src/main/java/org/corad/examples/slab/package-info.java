/** The {@code slab} command, with its files and plots. */
@NullMarked
package org.corad.examples.slab;

import org.jspecify.annotations.NullMarked;
