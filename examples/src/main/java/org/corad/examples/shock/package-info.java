/** The commands that solve shocks, and the files and plots they write. */
@NullMarked
package org.corad.examples.shock;

import org.jspecify.annotations.NullMarked;
