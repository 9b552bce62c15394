/** CoRad's rates against published tables. */
@NullMarked
package org.corad.examples.validation;

import org.jspecify.annotations.NullMarked;
