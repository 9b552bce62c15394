/** The commands that print one table: {@code levels}, {@code lines}, {@code rates} and {@code steady}. */
@NullMarked
package org.corad.examples.tables;

import org.jspecify.annotations.NullMarked;
