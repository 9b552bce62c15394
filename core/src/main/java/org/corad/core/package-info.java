/** Physical constants. All of CoRad works in SI units and vacuum wavelengths. */
@NullMarked
package org.corad.core;

import org.jspecify.annotations.NullMarked;
