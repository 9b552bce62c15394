/** The formal solution of the transfer equation in a plane medium of the user's own. */
@NullMarked
package org.corad.radiation.transfer;

import org.jspecify.annotations.NullMarked;
