/** The {@code corad} program. Each of its commands is in a package beside this one, with the files and plots that it writes. */
@NullMarked
package org.corad.examples.cli;

import org.jspecify.annotations.NullMarked;
