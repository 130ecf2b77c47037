/** JMH benchmarks, run by {@code bench/reader}. */
@NullMarked
package dev.potluck.bench;

import org.jspecify.annotations.NullMarked;
