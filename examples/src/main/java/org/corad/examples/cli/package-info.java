/** The {@code corad} command: its subcommands, shared options and numbers with units. */
@NullMarked
package org.corad.examples.cli;

import org.jspecify.annotations.NullMarked;
