/** The terms that CoRad's kinetic models share. Not API: anything here may change in any release. */
@NullMarked
package org.corad.kinetics.internal;

import org.jspecify.annotations.NullMarked;
