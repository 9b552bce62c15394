/** The options that commands share, a class a topic, and how their text and case files are read. */
@NullMarked
package org.corad.examples.options;

import org.jspecify.annotations.NullMarked;
