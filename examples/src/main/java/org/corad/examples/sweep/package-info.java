/** The {@code sweep} command: its cases, its table and its plots. */
@NullMarked
package org.corad.examples.sweep;

import org.jspecify.annotations.NullMarked;
