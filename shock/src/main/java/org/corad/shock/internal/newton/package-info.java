/** One Newton step of flow and radiation together. The equations are in the manual, under the method. */
@NullMarked
package org.corad.shock.internal.newton;

import org.jspecify.annotations.NullMarked;
