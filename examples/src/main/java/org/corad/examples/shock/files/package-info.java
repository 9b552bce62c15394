/** A shock's result folder: its tables and summary, written and read back. */
@NullMarked
package org.corad.examples.shock.files;

import org.jspecify.annotations.NullMarked;
