/** Numerics and checks that CoRad's modules share. Not API: anything here may change in any release. */
@NullMarked
package org.corad.core.internal;

import org.jspecify.annotations.NullMarked;
