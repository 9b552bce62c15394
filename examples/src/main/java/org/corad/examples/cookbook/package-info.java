/** The programs that the documentation quotes. */
@NullMarked
package org.corad.examples.cookbook;

import org.jspecify.annotations.NullMarked;
