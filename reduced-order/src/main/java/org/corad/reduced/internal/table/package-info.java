/** Grouped sources from tables, at a cost that does not depend on the number of levels. */
@NullMarked
package org.corad.reduced.internal.table;

import org.jspecify.annotations.NullMarked;
