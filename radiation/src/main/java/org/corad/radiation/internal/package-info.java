/** Numerics that the radiation packages share. Not part of the API. */
@NullMarked
package org.corad.radiation.internal;

import org.jspecify.annotations.NullMarked;
