/** The built-in rules that part the levels into groups. */
@NullMarked
package org.corad.reduced.internal.grouping;

import org.jspecify.annotations.NullMarked;
