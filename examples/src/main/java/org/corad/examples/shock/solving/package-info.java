/** Solves as commands run them: with a progress display, past a failure, or coarsely to judge a grouping. */
@NullMarked
package org.corad.examples.shock.solving;

import org.jspecify.annotations.NullMarked;
