/** The machinery of the grouped models. Not API: anything here may change in any release. */
@NullMarked
package org.corad.reduced.internal;

import org.jspecify.annotations.NullMarked;
