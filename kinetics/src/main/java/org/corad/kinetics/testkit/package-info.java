/** Checks of physical laws for anyone's rates or model, which need no test library, and jqwik generators of plasmas. */
@NullMarked
package org.corad.kinetics.testkit;

import org.jspecify.annotations.NullMarked;
