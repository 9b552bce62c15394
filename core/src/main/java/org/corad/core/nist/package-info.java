/** Atoms from exports of the NIST Atomic Spectra Database. */
@NullMarked
package org.corad.core.nist;

import org.jspecify.annotations.NullMarked;
