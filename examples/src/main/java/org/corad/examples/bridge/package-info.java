/** The Java side of the C library, which calls it through JNI. */
@NullMarked
package org.corad.examples.bridge;

import org.jspecify.annotations.NullMarked;
