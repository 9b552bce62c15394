/** The {@code shock} command. The packages below it serve every command that solves shocks. */
@NullMarked
package org.corad.examples.shock;

import org.jspecify.annotations.NullMarked;
