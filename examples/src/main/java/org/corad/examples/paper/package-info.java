/** The table, figures and claims of Munafò, Mansour and Panesi (2017), computed afresh. */
@NullMarked
package org.corad.examples.paper;

import org.jspecify.annotations.NullMarked;
