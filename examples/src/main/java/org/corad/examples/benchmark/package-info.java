/** JMH benchmarks, each beside its baseline. */
@NullMarked
package org.corad.examples.benchmark;

import org.jspecify.annotations.NullMarked;
