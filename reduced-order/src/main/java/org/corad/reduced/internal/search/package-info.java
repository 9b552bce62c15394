/** The search for the smallest grouping that meets a tolerance. */
@NullMarked
package org.corad.reduced.internal.search;

import org.jspecify.annotations.NullMarked;
