/** Electron cross-sections from files in LXCat's text format, which BOLSIG+ reads too. */
@NullMarked
package org.corad.kinetics.lxcat;

import org.jspecify.annotations.NullMarked;
