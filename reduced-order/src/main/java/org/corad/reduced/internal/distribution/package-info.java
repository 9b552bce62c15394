/** The groups of a model and the maximum-entropy distribution within each. */
@NullMarked
package org.corad.reduced.internal.distribution;

import org.jspecify.annotations.NullMarked;
