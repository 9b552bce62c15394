/** The command that trains a reduced spectrum. */
@NullMarked
package org.corad.examples.reduce;

import org.jspecify.annotations.NullMarked;
