/** From a cold start to the finest grid: first guesses, steps in speed, the domain and the outer iteration. */
@NullMarked
package org.corad.shock.internal.strategy;

import org.jspecify.annotations.NullMarked;
