/** Grids of shocks on Apache Spark, with the cases and the rows of {@code corad sweep}. */
@NullMarked
package org.corad.examples.spark;

import org.jspecify.annotations.NullMarked;
