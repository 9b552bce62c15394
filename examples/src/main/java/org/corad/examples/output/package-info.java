/** Tables, summaries and the folders that hold them. */
@NullMarked
package org.corad.examples.output;

import org.jspecify.annotations.NullMarked;
